import { Refusal } from '@raildeal/model';
import { classify, shareOf } from '../cells/classify.js';
import { FILE_LIMITS, tooLarge } from '../limits.js';
import type { Grid, GridRow } from '../grid/grid.js';

const MIN_VALUES_ACROSS = 5;
const MAX_ROWS_ACROSS = 30;

/** A history typed along a row, alone or under its dates, becomes one that runs down. */
export function turnedIfAcross(grid: Grid): { rows: GridRow[]; turned: boolean } {
  const wide =
    grid.rows.length > MAX_ROWS_ACROSS
      ? []
      : grid.rows.filter(({ cells }) => cells.length >= MIN_VALUES_ACROSS);
  const holds = ({ cells }: GridRow, kind: string): boolean =>
    shareOf([...cells.slice(0, 100)], (cell) => classify(cell).kind === kind) >= 0.8 &&
    (kind === 'date' || cells.slice(0, 2).every((cell) => classify(cell).kind !== 'date'));
  const turned =
    wide.length === 1
      ? grid.rows.length <= 2 && holds(wide[0], 'number')
      : wide.length > 1 && holds(wide[0], 'date');
  if (!turned) return { rows: grid.rows, turned };
  const length = Math.max(...wide.map(({ cells }) => cells.length));
  if (length > FILE_LIMITS.observations + 1) throw tooLarge('observations');
  const rows = Array.from({ length }, (_, index) => ({
    number: index + 1,
    cells: wide.map(({ cells }) => cells[index]),
  }));
  return { rows: rows.filter(({ cells }) => cells.some((cell) => cell !== undefined)), turned };
}

/**
 * In a comma-separated file, an unquoted 1,234.5 spills into a field that the header lacks.
 * Such a number is put together again where there is only one way to do so.
 */
export function rejoined(row: GridRow, width: number): GridRow {
  const { cells } = row;
  const spill = cells.length - width;
  if (spill <= 0 || spill > 4) return row;
  const joinedAt = (index: number): string => cells.slice(index, index + spill + 1).join(',');
  const places = Array.from({ length: width }, (_, index) => index).filter(
    (index) =>
      /^\S+$/.test(joinedAt(index).replace(/ \D+$/, '')) &&
      /^[^,].*,\d/.test(joinedAt(index)) &&
      classify(joinedAt(index)).kind === 'number',
  );
  if (places.length === 0) return row;
  if (places.length > 1) {
    throw new Refusal(
      'unreadable',
      `Row ${row.number} has ${cells.length} fields but the header has ${width}, perhaps from a comma inside a number. Put such numbers in quotes, or name every column.`,
    );
  }
  return { ...row, cells: cells.toSpliced(places[0], spill + 1, joinedAt(places[0])) };
}
