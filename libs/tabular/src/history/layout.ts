import { Refusal } from '@raildeal/input';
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
      : grid.rows.filter(({ cells }) => cells.length >= (grid.rows.length === 1 ? 3 : MIN_VALUES_ACROSS));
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

const MAX_SPILL = 4;

/** Some neighbouring fields as one, if together they are a number or a date. */
function joined({ cells }: GridRow, from: number, spill: number): string | undefined {
  const fields = cells.slice(from, from + spill + 1);
  if (fields.length <= spill || fields.includes(undefined)) return undefined;
  const text = fields.join(',');
  const { kind } = classify(text);
  return kind === 'number' || (kind === 'date' && /,\d{4}$/.test(text) && classify(fields[0]).kind !== 'date')
    ? text
    : undefined;
}

function unclearSpill({ number }: GridRow, width: number): Refusal {
  const cause = `Row ${number} has more fields than the header's ${width}, perhaps from a comma inside a number.`;
  return new Refusal('unreadable', `${cause} Put such numbers in quotes, or name every column.`);
}

/**
 * In a comma-separated file, an unquoted 1,234.5 or Jan 5, 2024 spills into a field that the header lacks.
 * It is put together again where there is only one way to do so.
 */
export function rejoined(rows: GridRow[], width: number): GridRow[] {
  const mendedAt = new Map<number, GridRow>();
  const result = rows.map((row) => {
    const spill = row.cells.length - width;
    if (spill <= 0 || spill > MAX_SPILL) return row;
    const ways = Array.from({ length: width }, (_, from) => ({
      from,
      text: joined(row, from, spill),
    })).filter(({ text }) => text);
    const dates = ways.filter(({ text }) => classify(text).kind === 'date');
    const [way, ...others] = dates.length > 0 ? dates : ways;
    if (!way) return row;
    if (others.length > 0) throw unclearSpill(row, width);
    if (!mendedAt.has(way.from)) mendedAt.set(way.from, row);
    return { ...row, cells: row.cells.toSpliced(way.from, spill + 1, way.text) };
  });
  // A row whose last column is empty can hide the same spill.
  for (const [from, example] of mendedAt) {
    if (rows.some((row) => row.cells.length <= width && joined(row, from, 1)))
      throw unclearSpill(example, width);
  }
  return result;
}
