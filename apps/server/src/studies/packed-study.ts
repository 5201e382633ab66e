import { type AnyStudy, isNetworkStudy, type StudyGlance } from '@raildeal/protocol';
import { hashOf } from '../secrets.js';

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

function glanceOf(study: AnyStudy): PackedStudy['glance'] {
  if (isNetworkStudy(study)) {
    const { name, kind, network, source } = study;
    return { name, kind, lanes: network.lanes.length, fee: 0, rate: 0, pins: 0, source };
  }
  const { name, contract, pins, history } = study;
  return { name, ...contract, pins: pins.length, source: history?.source ?? null };
}

export function pack(study: AnyStudy): PackedStudy {
  const series: StoredStudy['series'] = {};
  const outline = JSON.stringify(study, (_, value: unknown) => {
    if (!Array.isArray(value) || value.length < LONG_LIST) return value;
    const items = JSON.stringify(value);
    const hash = hashOf(items);
    series[hash] = items;
    return { series: hash };
  });
  return {
    outline,
    series,
    hash: hashOf(outline),
    historyHash: hashOf(JSON.stringify(isNetworkStudy(study) ? study.source : study.history)),
    glance: glanceOf(study),
  };
}

export function unpack({ outline, series }: StoredStudy): AnyStudy {
  return JSON.parse(outline, (_, value: { series?: unknown } | null): unknown =>
    // A wagon type may be called "series", but its fee is a number.
    typeof value?.series === 'string' ? JSON.parse(series[value.series]) : value,
  ) as AnyStudy;
}
