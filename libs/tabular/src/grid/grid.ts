import { FILE_LIMITS, tooLarge } from '../limits.js';

/** Text is cut here, far beyond any number, date or heading: one shared string may fill every cell of a workbook. */
export const MAX_TEXT_LENGTH = 1_000;

/** Trimmed text, or a workbook's own number or date. An empty cell is undefined. */
export type GridCell = string | number | Date | undefined;

export interface GridRow {
  /** From 1, as a spreadsheet shows it. */
  number: number;
  cells: GridCell[];
}

/** The rows of a sheet or text file that hold something. */
export interface Grid {
  name: string;
  rows: GridRow[];
  hidden?: boolean;
  /** What separates a text file's fields. */
  delimiter?: string;
}

/** Counts what is kept of one file, gaps within a row included, and refuses it once past a limit. */
export class GridBudget {
  private rows = 0;
  private cells = 0;

  add(rows: GridRow[], row: GridRow): void {
    if (row.cells.length === 0) return;
    if (++this.rows > FILE_LIMITS.rows) throw tooLarge('rows');
    this.cells += row.cells.length;
    if (this.cells > FILE_LIMITS.cells) throw tooLarge('cells');
    rows.push(row);
  }
}

export function textOf(cell: GridCell): string {
  return cell instanceof Date ? cell.toISOString().slice(0, 10) : String(cell ?? '');
}
