export type Cell = string | number | boolean | Date | null;

/** A table to be written. A number that is not finite, or an invalid date, is written as an empty cell. */
export interface Sheet {
  name: string;
  columns: string[];
  rows: Cell[][];
  /**
   * How a workbook shows each column's numbers. `money` has two decimals, or more for small amounts; `exact` has every
   * digit; `mixed` is for unlike figures, and gives each its own decimals. A column with none gets as many decimals as
   * its numbers need. The cells hold every digit regardless.
   */
  formats?: ('money' | 'percent' | 'exact' | 'mixed' | undefined)[];
  /** A workbook shows each after its heading, while the cell's text stays the name that programs read. */
  units?: (string | undefined)[];
  /** For a long listing: a workbook prints this many rows, and says so on the page. */
  printedRows?: number;
}

export const DAY_MS = 86_400_000;

/** Excel counts days from 30 December 1899; this is its number for 1 January 1970. */
export const UNIX_EPOCH_SERIAL = 25_569;

export function isWritable(cell: Cell | undefined): cell is NonNullable<Cell> {
  if (cell === null || cell === undefined) return false;
  return typeof cell === 'string' || Number.isFinite(Number(cell));
}

/** A, B, … Z, AA, … for an index from 0. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}
