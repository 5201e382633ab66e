import { Refusal } from '@raildeal/input';
import { shareOf } from '../cells/classify.js';
import { namesWeekday } from '../cells/parse-date.js';
import { fold } from '../cells/plain-text.js';
import { namesCategory, namesCode, namesRemark, namesWaybill } from '../cells/vocabulary.js';
import { type GridCell, type GridRow, textOf } from '../grid/grid.js';
import { columnsCalled } from './choose.js';
import { type Column, sampleOf } from './columns.js';
import { listed, quoted, shown } from './messages.js';
import { labelReaderOf } from './period-columns.js';
import type { Table } from './table.js';
import type { Timeline } from './timeline.js';

const MAX_VALUE_LENGTH = 200;
const MAX_CATEGORIES = 12;
export const ALL = '*';
export const BLANK = '(blank)';

/** A column that says what each row is of: a route, a product or a customer. */
export interface Category {
  column: Column;
  /** In its first spelling, since "north" and "North" are one route. */
  valueOf: (row: GridRow) => string;
}

/** The rows that `where` keeps of one column. No `values` means all of them. */
export interface Pick extends Category {
  values?: Set<string>;
}

const keyOf = (value: string): string =>
  value
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=\p{L})\.$/u, '');

function categoryOf(table: Table, column: Column, { column: dates }: Timeline): Category {
  const [spellings, known] = [new Map<string, string>(), new Map<GridCell, string>()];
  const spelt = (cell: GridCell): string => {
    const text = shown(cell, MAX_VALUE_LENGTH) || BLANK;
    if (!spellings.has(keyOf(text))) spellings.set(keyOf(text), text);
    known.set(cell, spellings.get(keyOf(text)) ?? text);
    return known.get(cell) ?? text;
  };
  // A name to the left of the dates, written once above its rows, is how merged cells and pivot tables repeat it.
  const carried = new Map<GridRow, GridCell>();
  if (
    dates &&
    column.index < dates.index &&
    shareOf(table.rows, ({ cells }) => cells[column.index] === undefined) >= 0.5
  ) {
    let above: GridCell;
    for (const row of table.rows) carried.set(row, (above = row.cells[column.index] ?? above));
  }
  const valueOf = (row: GridRow): string => {
    const cell = row.cells[column.index] ?? carried.get(row);
    return known.get(cell) ?? spelt(cell);
  };
  return { column, valueOf };
}

const describesDay = (text: string): boolean =>
  namesWeekday(text) ||
  /^(\d\d?[:.]\d\d.*|week ?(day|end)|work(ing)? ?day|holiday|yes|no|y|n|true|false|open|closed)$/i.test(text);

/** Those whose headings say so come first. */
export function categoriesOf(table: Table, volumes: Column, timeline: Timeline): Category[] {
  const sample = sampleOf(table.rows);
  const isCategory = (column: Column): boolean => {
    const { kind, name, index } = column;
    if (column === volumes || timeline.parts.includes(column) || namesWaybill(name)) return false;
    if (kind !== 'text')
      return kind !== 'date' && kind !== 'empty' && namesCode(name) && !/^line/i.test(name);
    if (namesCategory(name)) return true;
    const cells = sample.flatMap(({ cells }) => cells[index] ?? []);
    return (
      !namesRemark(name) &&
      shareOf(cells, (cell) => describesDay(textOf(cell))) < 0.8 &&
      !labelReaderOf(cells, name)
    );
  };
  const rank = ({ name }: Column): number => Number(!namesCategory(name));
  return table.columns
    .filter(isCategory)
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MAX_CATEGORIES)
    .map((column) => categoryOf(table, column, timeline));
}

/** The column that tells one consignment from another. */
export function waybillsOf(
  { columns, rows }: Table,
  volumes: Column,
  { parts }: Timeline,
): Column | undefined {
  const others = columns.filter((column) => column !== volumes && !parts.includes(column));
  const holdsSerials = ({ kind, index, name }: Column): boolean => {
    const cells = sampleOf(rows).map((row) => textOf(row.cells[index]));
    return (
      kind === 'text' &&
      !namesCategory(name) &&
      shareOf(cells, (cell) => /^\p{L}[\p{L}/-]*\d[\d/-]*$/u.test(cell)) >= 0.9 &&
      new Set(cells).size >= 0.6 * cells.length
    );
  };
  return others.find(({ name }) => namesWaybill(name)) ?? others.find(holdsSerials);
}

/** A heading and a value may each hold a colon, so every place is tried. */
function split(condition: string, table: Table): [Column, string] {
  const ways = [...condition.matchAll(/:/g)].map(({ index }) => [
    condition.slice(0, index).trim(),
    condition.slice(index + 1).trim(),
  ]);
  const exact = ways.findLast(([heading]) => table.columns.some(({ name }) => fold(name) === fold(heading)));
  const [heading, value] = exact ?? ways.at(0) ?? [];
  const [column] = heading ? columnsCalled(heading, table) : [];
  if (column) return [column, value];
  const cause = heading
    ? `There is no column ${quoted(heading)}.`
    : 'where must be a heading, a colon and a value, such as Route:North.';
  throw new Refusal(
    'invalid',
    `${cause} The columns are ${listed(table.columns, ({ name }) => quoted(name))}.`,
    'where',
  );
}

/** Values of one column are alternatives, and every column named must match. */
export function picksOf(where: string[], table: Table, timeline: Timeline): Pick[] {
  const wanted = new Map<Column, string[]>();
  for (const condition of where) {
    const [column, value] = split(condition, table);
    wanted.set(column, [...(wanted.get(column) ?? []), value]);
  }
  return [...wanted].map(([column, values]) => {
    const category = categoryOf(table, column, timeline);
    const present = [...new Set(table.rows.map(category.valueOf))];
    const byKey = new Map(present.map((value) => [keyOf(value), value]));
    const find = (value: string): string => {
      const found =
        byKey.get(keyOf(shown(value, MAX_VALUE_LENGTH + 1) || BLANK)) ??
        present.find((each) => fold(each) === fold(value));
      if (found) return found;
      throw new Refusal(
        'invalid',
        `No row has ${quoted(value)} in column ${quoted(column.name)}. It holds ${listed(present, quoted)}.`,
        'where',
      );
    };
    return values.includes(ALL) ? category : { ...category, values: new Set(values.map(find)) };
  });
}
