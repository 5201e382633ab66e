import { textOf } from '../grid/grid.js';
import type { Column } from './columns.js';
import type { Findings } from './findings.js';
import { counted, listed, Question } from './messages.js';
import type { Volume } from './volumes.js';

const PASTED_RUN = 3;

/** Each row that repeats an earlier one, with that one. A row that was reversed may be billed again. */
function copiesAmong(volumes: Volume[], column: Column): Map<Volume, Volume> {
  const last = new Map<string, Volume>();
  const copies = new Map<Volume, Volume>();
  const firsts = new Map<string, Volume>();
  volumes.forEach((volume, at) => {
    if (volume.day === undefined) return;
    const cells = volume.source.cells.map((cell, index) =>
      index === column.index ? Math.abs(volume.value) : cell instanceof Date ? cell.getTime() : textOf(cell),
    );
    const key = `${volume.day}\n${volume.series}\n${cells.join('\n')}`;
    const signed = `${Math.sign(volume.value)}${key}`;
    const original = firsts.get(signed);
    const followsCopy = copies.has(volumes[at - 1]);
    if (original && (last.get(key)?.value === volume.value || followsCopy)) copies.set(volume, original);
    if (!original) firsts.set(signed, volume);
    last.set(key, volume);
  });
  return copies;
}

/** Two full tanks on one day are alike without being copies. Rows that should each be unique, or a whole block, are pasted. */
function arePasted(volumes: Volume[], copies: Map<Volume, Volume>, hasWaybills: boolean): boolean {
  if (hasWaybills) return true;
  const rest = volumes.filter((volume) => !copies.has(volume));
  const variety = new Set(rest.map(({ value }) => value)).size;
  if (variety < Math.min(rest.length / 2, 10) || variety === 1) return false;
  if (new Set(rest.map(({ day, series }) => `${day} ${series}`)).size === rest.length) return true;
  const places = new Map(volumes.map((volume, at) => [volume, at]));
  const from = (at: number): number => places.get(copies.get(volumes[at]) as Volume) ?? NaN;
  return volumes.some(
    (_, at) => from(at + PASTED_RUN - 1) === from(at) + PASTED_RUN - 1 && from(at + 1) === from(at) + 1,
  );
}

export function withoutCopies(
  volumes: Volume[],
  { column, hasWaybills, duplicates }: { column: Column; hasWaybills: boolean; duplicates?: 'drop' | 'keep' },
  findings: Findings,
): Volume[] {
  if (new Set(volumes.map(({ day }) => day)).size === volumes.length) return volumes;
  const copies = copiesAmong(volumes, column);
  if (copies.size === 0) return volumes;
  if (duplicates === 'drop') return findings.without(volumes, 'copy', (volume) => copies.has(volume));
  const named = listed([...copies], ([copy, original]) => `row ${copy.row} repeats row ${original.row}`);
  if (duplicates === 'keep') {
    findings.notes.push(`Exact copies were kept, as further loads: ${named}.`);
    return volumes;
  }
  const question = new Question(
    'duplicates',
    `${counted(copies.size, 'row is an exact copy', 'rows are exact copies')}, and would count twice: ${named}. ` +
      'Set duplicates to "drop" if they were pasted twice, or "keep" if they are further loads.',
    [
      { value: 'drop', label: 'Pasted twice: count each once' },
      { value: 'keep', label: 'Further loads: keep them all' },
    ],
  );
  if (arePasted(volumes, copies, hasWaybills)) throw question;
  findings.doubt(question.open);
  return volumes;
}
