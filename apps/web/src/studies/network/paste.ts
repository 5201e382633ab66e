import { Refusal } from '@raildeal/input';
import Papa from 'papaparse';
import { readNumber } from '../../ui/text/read-number.js';
import type { Column } from './columns.js';

/** What a table is made of. */
export interface Sheet<Row> {
  columns: Column<Row>[];
  /** What a pasted row starts from. */
  blank: Row;
  /** Rows that are the same by this keep what a paste has no column for. */
  identity: (row: Row) => string;
}

/** The row with some text read into one cell. A refusal's message follows the cell's name. */
export function withCell<Row>(row: Row, column: Column<Row>, typed: string, decimalMark: string): Row {
  const text = typed.replace(/\s+/g, ' ').trim();
  const isEmpty = text === '' || (!column.isText && /^([-–—]|none|no limit|unlimited)$/i.test(text));
  if (isEmpty && column.placeholder === undefined) throw new Refusal('invalid', 'must be filled in.');
  if (isEmpty || column.isText) return column.write(row, isEmpty ? undefined : text);
  const { value } = readNumber(text, decimalMark);
  if (Number.isNaN(value)) throw new Refusal('invalid', `“${text.slice(0, 40)}” is not a number.`);
  return column.write(row, value);
}

export const isBlock = (text: string): boolean => /\t|[\r\n]\s*\S/.test(text.replace(/[\r\n]+$/, ''));

function cellsOf(text: string): string[][] {
  const delimiter = text.includes('\t')
    ? '\t'
    : text.includes(';')
      ? ';'
      : /^[^\n]*\p{L}[^\n]*,/u.test(text)
        ? ','
        : '\t';
  return Papa.parse<string[]>(text.replace(/\r\n?/g, '\n'), { delimiter, newline: '\n' }).data;
}

/** A block's own mark, where a number such as 0,62 shows it. It settles what 1.250 means. */
function decimalMarkOf(cells: string[][], readersMark: string): string {
  const marks = new Set(
    cells
      .flat()
      .map((cell) => /^\s*(?:0([.,])\d+|\d+([.,])(?:\d{1,2}|\d{4,}))\s*$/.exec(cell)?.slice(1).join('')),
  );
  marks.delete(undefined);
  return marks.size === 1 ? [...marks][0]! : readersMark;
}

/** The column of each heading, if the first row is one of headings. */
function headed<Row>(columns: Column<Row>[], first: string[]): (Column<Row> | undefined)[] | undefined {
  const found = first.map((cell) => columns.find(({ names }) => names.test(cell.trim().toLowerCase())));
  const hasNumber = first.some((cell) => !Number.isNaN(readNumber(cell, '.').value));
  if (hasNumber || !found.some((column) => column && !column.isText)) return undefined;
  const twice = found.find((column, at) => column && found.indexOf(column) < at);
  if (twice)
    throw new Refusal('invalid', `Two of the pasted headings could be “${twice.heading}”. Leave one out.`);
  return found;
}

/**
 * The table after a paste, and a line that says what was done. Cells with headings replace the whole table. Others
 * overwrite it from the cell `at`, and add rows as needed. Nothing is taken unless all of it can be read.
 */
export function pasted<Row>(
  { columns, blank, identity }: Sheet<Row>,
  rows: Row[],
  text: string,
  at: { row: number; column: number },
  readersMark: string,
): { rows: Row[]; note: string } {
  const block = cellsOf(text);
  const isBlank = (line: string[]): boolean => line.every((cell) => !cell.trim());
  while (block.length > 0 && isBlank(block[block.length - 1])) block.pop();
  const mark = decimalMarkOf(block, readersMark);
  const filled = block.filter((line) => !isBlank(line));
  const byHeading = headed(columns, filled[0] ?? []);
  const targets = byHeading ?? columns.slice(at.column);
  // In a single column a blank is an empty cell. Elsewhere it is a gap between rows.
  const lines = byHeading ? filled.slice(1) : block.some((line) => line.length > 1) ? filled : block;
  const [start, kept] = byHeading ? [0, []] : [at.row, rows];
  if (lines.length === 0) throw new Refusal('invalid', 'There are no rows in what was pasted.');
  if (lines.some((line) => !isBlank(line.slice(targets.length))))
    throw new Refusal(
      'invalid',
      'What was pasted has more columns than fit. Paste it with its headings, or further left.',
    );

  const next = [...kept];
  lines.forEach((line, index) => {
    const place = start + index;
    const fill = (row: Row): Row =>
      columns.reduce((soFar, column) => {
        const cell = line[targets.indexOf(column)] as string | undefined;
        if (cell === undefined && (place < kept.length || column.placeholder !== undefined)) return soFar;
        try {
          return withCell(soFar, column, cell ?? '', mark);
        } catch (error) {
          throw new Refusal('invalid', `Row ${place + 1}, ${column.heading}: ${(error as Error).message}`);
        }
      }, row);
    const row = fill(kept[place] ?? blank);
    const former = byHeading && rows.find((each) => identity(each) === identity(row));
    next[place] = former ? fill(former) : row;
  });

  const unread = byHeading ? filled[0].filter((cell, column) => cell.trim() && !byHeading[column]) : [];
  const doubtful = lines.flat().find((cell) => readNumber(cell, mark).ambiguous);
  const notes = [
    `${byHeading ? 'Replaced the table with' : 'Pasted'} ${lines.length} ${lines.length === 1 ? 'row' : 'rows'}.`,
    unread.length > 0 && `Left out: ${unread.join(', ')}.`,
    doubtful &&
      `Read ${doubtful.trim()} as ${String(readNumber(doubtful, mark).value).replace('.', readersMark)}.`,
  ];
  return { rows: next, note: notes.filter(Boolean).join(' ') };
}
