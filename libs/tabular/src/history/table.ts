import { shareOf } from '../cells/classify.js';
import { fold } from '../cells/plain-text.js';
import type { Grid, GridRow } from '../grid/grid.js';
import { FILE_LIMITS, tooLarge } from '../limits.js';
import { columnLetters } from '../sheet.js';
import { type Unfolded, unfolded } from './across.js';
import { type Column, commonKind, kindOf, readingsOf, sampleOf } from './columns.js';
import { unfoldedDays } from './day-grid.js';
import { findHeader, type Header, type Shape } from './header.js';
import { rejoined, turnedIfAcross } from './layout.js';
import { aboutRows, shown } from './messages.js';

const MAX_NAME_LENGTH = 80;

/** A grid with its header and columns made out. */
export interface Table extends Grid {
  header?: Header;
  /** Titles and notes above the header. `rows` are those below it. */
  preamble: GridRow[];
  columns: Column[];
  warnings: string[];
  /** Its periods ran along a row. */
  isUnfolded?: boolean;
}

function usedColumns(rows: GridRow[]): number[] {
  const used = new Set<number>();
  for (const { cells } of rows) {
    cells.forEach((cell, index) => cell !== undefined && used.add(index));
    if (used.size > FILE_LIMITS.columns) throw tooLarge('columns');
  }
  return [...used].sort((a, b) => a - b);
}

function shapeOf(rows: GridRow[], used: number[]): Shape {
  // The lower rows are the likeliest to be data.
  const sample = sampleOf(rows.slice(Math.min(Math.floor(rows.length / 3), 20)));
  const fills = used.map((index) => shareOf(sample, ({ cells }) => cells[index] !== undefined));
  const least = Math.max(...fills) * 0.3;
  const kinds = used.map((index) => commonKind(readingsOf(sample, index), 0.3));
  const dense = (kind?: string): number[] =>
    used.filter((_, at) => fills[at] >= least && (!kind || kinds[at] === kind));
  // Days without demand may be blank, which leaves the only numbers sparse.
  const numbers =
    dense('number').length > 0 ? dense('number') : used.filter((_, at) => kinds[at] === 'number');
  return { all: [...new Set([...dense(), ...numbers])].sort((a, b) => a - b), numbers, dates: dense('date') };
}

function columnsOf(rows: GridRow[], header: Header | undefined): Column[] {
  const sampled = sampleOf(rows);
  const headingRows = header ? [header.names, ...header.rows.filter((row) => row !== header.names)] : [];
  const columns = usedColumns([...headingRows, ...rows]).map((index) => {
    const headings = headingRows.map(({ cells }) => shown(cells[index], MAX_NAME_LENGTH)).filter(Boolean);
    const sample = readingsOf(sampled, index);
    return {
      index,
      name: headings[0] ?? `Column ${columnLetters(index)}`,
      headings,
      sample,
      kind: kindOf(
        sample,
        headings,
        sampled.map(({ cells }) => cells[index]),
      ),
    };
  });
  const names = columns.map(({ name }) => fold(name));
  return columns.map((column, at) =>
    names.indexOf(names[at]) === names.lastIndexOf(names[at])
      ? column
      : { ...column, name: `${column.name} (${columnLetters(column.index)})` },
  );
}

const aboutAcross = (numbering: string): string =>
  `The history runs across the sheet, so each "row" named here is ${numbering}.`;

function unfoldedTable(grid: Grid, { titles, names, rows, numbering }: Unfolded): Table {
  const header = { names, rows: [names] };
  // Only the last column holds volumes, whatever the labels before it look like.
  const columns = columnsOf(rows, header).map((column, at, { length }): Column => {
    if (at === length - 1) return { ...column, kind: 'number' };
    return column.kind === 'number' ? { ...column, kind: 'position' } : column;
  });
  return {
    ...grid,
    header,
    preamble: titles,
    rows,
    columns,
    isUnfolded: true,
    warnings: [aboutAcross(numbering)],
  };
}

/** `wanted` is the column asked for. */
export function tableOf(grid: Grid, wanted?: string): Table {
  const { rows: all, turned } = turnedIfAcross(grid);
  const across =
    unfoldedDays(grid.rows, wanted) ??
    unfolded(grid.rows, false, wanted) ??
    (turned ? undefined : unfolded(all, true, wanted));
  if (across) return unfoldedTable(grid, across);
  const used = usedColumns(all);
  if (used.length * all.length > 4 * FILE_LIMITS.cells) throw tooLarge('cells');
  const header = findHeader(all, shapeOf(all, used));
  const written = header ? all.slice(all.indexOf(header.rows[header.rows.length - 1]) + 1) : all;
  const width = Math.max(...(header?.rows.map(({ cells }) => cells.length) ?? []));
  const rows = header && grid.delimiter === ',' && !turned ? rejoined(written, width) : written;
  const mended = rows.filter((row, at) => row !== written[at]).map(({ number }) => ({ row: number }));
  return {
    ...grid,
    header,
    preamble: header ? all.slice(0, all.indexOf(header.rows[0])) : [],
    rows,
    columns: columnsOf(rows, header),
    warnings: [
      ...(turned ? [aboutAcross('one of its columns')] : []),
      ...aboutRows(
        'Two fields were read as one value with a comma in it, as the header has no column for the second',
        mended,
      ),
    ],
  };
}
