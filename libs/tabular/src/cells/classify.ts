import type { GridCell } from '../grid/grid.js';
import { type DateReading, dayOfDate, onlyDay, parseDate } from './parse-date.js';
import { type NumberReading, parseNumber } from './parse-number.js';
import { MAX_CELL_LENGTH, plainText } from './plain-text.js';
import { marksNoValue } from './vocabulary.js';

export type Reading =
  { kind: 'empty' | 'text' } | ({ kind: 'number' } & NumberReading) | ({ kind: 'date' } & DateReading);

const EMPTY: Reading = { kind: 'empty' };
const TEXT: Reading = { kind: 'text' };

/** Everything a cell can mean, before the rest of the file is consulted. */
export function classify(cell: GridCell): Reading {
  if (cell === undefined) return EMPTY;
  if (typeof cell === 'number') return { kind: 'number', point: cell, comma: cell, unit: '' };
  if (cell instanceof Date) {
    const day = dayOfDate(cell);
    return day === undefined ? TEXT : { kind: 'date', ...onlyDay(day) };
  }
  if (cell.length > MAX_CELL_LENGTH) return TEXT;
  // Some exports write ="120" to keep a spreadsheet from reformatting it.
  const text = plainText(cell).replace(/^="(.*)"$/, '$1');
  if (marksNoValue(text)) return EMPTY;
  if (!/\d/.test(text)) return TEXT;
  const number = parseNumber(text);
  if (number) return { kind: 'number', ...number };
  const date = parseDate(text);
  return date ? { kind: 'date', ...date } : TEXT;
}

/** A cell's number where its decimal mark hardly matters. */
export function roughNumber(cell: GridCell): number | undefined {
  const reading = classify(cell);
  return reading.kind === 'number' ? (reading.point ?? reading.comma) : undefined;
}

/** The share of items that pass a test; 0 of none. */
export function shareOf<Item>(items: Item[], test: (item: Item, index: number) => boolean): number {
  return items.filter(test).length / Math.max(1, items.length);
}

export const stepsOf = (values: number[]): number[] =>
  values.slice(1).map((value, index) => value - values[index]);

/** True of row numbers, rising or falling, with a few gaps or restarts. */
export function countsRows(values: number[]): boolean {
  const steps = stepsOf(values);
  return steps.length >= 2 && [1, -1].some((unit) => shareOf(steps, (step) => step === unit) >= 0.75);
}
