import type { Study, StudyGlance } from '@raildeal/protocol';
import { hashOf } from '../access/secrets.js';

/** A study as it is stored. Its long lists are apart, so that pins and versions share one copy of each. */
export interface StoredStudy {
  /** The study's JSON, with `{"series": hash}` for each long list. */
  outline: string;
  /** Each long list's JSON, by its hash. */
  series: Record<string, string>;
}

export interface PackedStudy extends StoredStudy {
  hash: string;
  historyHash: string;
  glance: Omit<StudyGlance, 'revision' | 'savedAt'>;
}

const LONG_LIST = 32;

export function pack(study: Study): PackedStudy {
  const series: StoredStudy['series'] = {};
  const outline = JSON.stringify(study, (_, value: unknown) => {
    if (!Array.isArray(value) || value.length < LONG_LIST) return value;
    const items = JSON.stringify(value);
    const hash = hashOf(items);
    series[hash] = items;
    return { series: hash };
  });
  const { name, contract, pins, history } = study;
  return {
    outline,
    series,
    hash: hashOf(outline),
    historyHash: hashOf(JSON.stringify(history)),
    glance: { name, ...contract, pins: pins.length, source: history?.source ?? null },
  };
}

export function unpack({ outline, series }: StoredStudy): Study {
  return JSON.parse(outline, (_, value: { series?: string } | null): unknown =>
    value?.series ? JSON.parse(series[value.series]) : value,
  ) as Study;
}
