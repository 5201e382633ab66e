import { Refusal } from '@raildeal/input';
import { countsRows, roughNumber, shareOf } from '../cells/classify.js';
import { fold } from '../cells/plain-text.js';
import { namesAim, namesPosition, namesRunningTotal } from '../cells/vocabulary.js';
import type { GridRow } from '../grid/grid.js';
import { columnLetters } from '../sheet.js';
import { type Column, isNamedAsVolume, numbersIn, sampleOf } from './columns.js';
import { listed, Question, quoted } from './messages.js';
import type { Table } from './table.js';

/** A sheet this many times longer than any other is the history; the others are notes and summaries. */
const DOMINANCE = 5;
const LONGEST_SUMMARY = 20;

interface Chosen<Item> {
  chosen: Item;
  warnings: string[];
}

const nameOf = ({ name }: { name: string }): string => quoted(name);
const holdsNumbers = ({ sample, kind }: Column): boolean => kind !== 'text' && numbersIn(sample).length > 0;

function ask(field: 'sheet' | 'column', cause: string, items: { name: string; label?: string }[]): Question {
  const choices = items.map(({ name, label = name }) => ({ value: name, label }));
  return new Question(field, `${cause} Set ${field} to ${listed(items, nameOf, 'or')}.`, choices);
}

/** The first of some ever looser tests that anything passes. */
function firstMatches<Item>(items: Item[], ...tests: ((item: Item, at: number) => boolean)[]): Item[] {
  return tests.map((test) => items.filter(test)).find((matches) => matches.length > 0) ?? [];
}

export function columnsCalled(wanted: string, { columns }: Table): Column[] {
  const key = fold(wanted);
  const words = (text: string): string =>
    ` ${fold(text)
      .replace(/[^\p{L}\p{M}\d]+/gu, ' ')
      .trim()} `;
  return firstMatches(
    columns,
    ({ name }) => name === wanted,
    ({ name }) => fold(name) === key,
    ({ headings }) => headings.some((heading) => fold(heading) === key),
    ({ index }) => String(index + 1) === key || columnLetters(index).toLowerCase() === key,
    ({ name }) => /\p{L}/u.test(key) && words(name).includes(words(key)),
  );
}

export function chooseSheet(tables: Table[], wanted?: string, column?: string): Chosen<Table> {
  if (tables.every(({ rows, header }) => rows.length === 0 && !header)) {
    throw new Refusal('unreadable', 'The file is empty. It needs a column of daily volumes.');
  }
  if (wanted !== undefined && tables[0].name !== '') {
    const [chosen] = firstMatches(
      tables,
      ({ name }) => fold(name) === fold(wanted),
      (_, at) => String(at + 1) === wanted,
    );
    if (chosen) return { chosen, warnings: [] };
    throw new Refusal(
      'invalid',
      `There is no sheet ${quoted(wanted)}. The workbook has ${listed(tables, nameOf)}.`,
      'sheet',
    );
  }
  const withNumbers = tables.filter(({ columns }) => columns.some(holdsNumbers));
  const visible = firstMatches(
    withNumbers,
    ({ hidden }) => !hidden,
    () => true,
  );
  const candidates = firstMatches(
    visible,
    (table) => column !== undefined && columnsCalled(column, table).some(holdsNumbers),
    ({ columns }) => columns.some(({ kind }) => kind === 'number'),
    () => true,
  );
  const isDated = ({ columns }: Table): boolean => columns.some(({ kind }) => kind === 'date');
  const [longest = tables[0], ...rest] = candidates.toSorted((a, b) => b.rows.length - a.rows.length);
  const isAside = (table: Table): boolean =>
    isDated(table)
      ? table.rows.length <= 3 && table.rows.length * DOMINANCE <= longest.rows.length
      : isDated(longest) ||
        (table.rows.length <= LONGEST_SUMMARY && table.rows.length * DOMINANCE <= longest.rows.length);
  if (!rest.every(isAside)) throw ask('sheet', 'Several sheets could hold the history.', candidates);
  const others = withNumbers.filter((table) => table !== longest);
  const warning = `Sheet ${nameOf(longest)} was read, and not ${listed(others, nameOf, 'or')}. Set sheet to read another.`;
  return { chosen: longest, warnings: others.length > 0 ? [warning] : [] };
}

function namedColumn(table: Table, wanted: string): Column {
  const matches = columnsCalled(wanted, table);
  if (matches.length === 0) {
    const message = `There is no column ${quoted(wanted)}. The columns are ${listed(table.columns, nameOf)}.`;
    throw new Refusal('invalid', message, 'column');
  }
  const usable = matches.filter(({ sample }) => numbersIn(sample).length > 0);
  if (usable.length > 1) throw ask('column', `Several columns are called ${quoted(wanted)}.`, usable);
  if (usable.length === 1) return usable[0];
  const content = { date: 'dates', empty: 'nothing' }[matches[0].kind as string] ?? 'text';
  throw new Refusal('invalid', `Column ${nameOf(matches[0])} holds ${content}, not volumes.`, 'column');
}

/** A count that starts again, such as 0, 1, 2, 3, 4, 0, is probably a weekday or a shift, but only a heading can say so. */
function isUnexplainedCycle({ kind, name, sample }: Column): boolean {
  const values = numbersIn(sample);
  return (
    kind === 'position' && !namesPosition(name) && countsRows(values) && new Set(values).size < values.length
  );
}

/** Whether a column adds up the others, row by row. */
function addsUpOthers({ rows }: Table, total: Column, columns: Column[]): boolean {
  const others = columns.filter((column) => column !== total);
  const matches = ({ cells }: GridRow): boolean => {
    const sum = others.reduce((so, { index }) => so + (roughNumber(cells[index]) ?? 0), 0);
    return Math.abs(sum - (roughNumber(cells[total.index]) ?? NaN)) <= 0.002 * sum;
  };
  return others.length > 1 && others.length < 50 && shareOf(sampleOf(rows).slice(0, 30), matches) >= 0.8;
}

/** The columns to choose from. A target or a running total is never taken unasked, but may be what is wanted. */
function offered(table: Table, plausible: Column[], numeric: Column[]): { name: string; label: string }[] {
  return numeric.flatMap((column) => {
    const { name } = column;
    if (addsUpOthers(table, column, plausible))
      return { name, label: `${name} (the other columns added up)` };
    return plausible.includes(column) || namesAim(name) || namesRunningTotal(name)
      ? { name, label: name }
      : [];
  });
}

export function chooseColumn(table: Table, wanted?: string): Chosen<Column> {
  const numeric = table.columns.filter(holdsNumbers);
  if (wanted !== undefined && table.columns.some(({ sample }) => numbersIn(sample).length > 0)) {
    const chosen = namedColumn(table, wanted);
    const doubtful = chosen.kind === 'date' || chosen.kind === 'position';
    return {
      chosen,
      warnings: doubtful ? [`Column ${nameOf(chosen)} looks like dates or row numbers.`] : [],
    };
  }
  if (numeric.length === 0) {
    const first = table.rows.at(0) ?? table.header?.names;
    const example = first
      ? ` Row ${first.number} reads ${quoted(first.cells.slice(0, 10).join(' | '))}.`
      : '';
    throw new Refusal(
      'unreadable',
      `No column of numbers was found. The file needs a column of daily volumes.${example}`,
    );
  }
  const plausible = numeric.filter(({ kind }) => kind === 'number');
  const running = numeric.filter(({ name }) => namesRunningTotal(name));
  if (plausible.length === 0 && running.length === 1) return { chosen: running[0], warnings: [] };
  if (plausible.length === 0) {
    throw ask(
      'column',
      'No column looks like volumes: the numbers seem to be dates, row numbers or other figures.',
      numeric,
    );
  }
  const isFlagOrConstant = ({ sample }: Column): boolean => {
    const values = numbersIn(sample);
    return (
      values.length > 2 && (new Set(values).size === 1 || values.every((value) => value === 0 || value === 1))
    );
  };
  const likely = firstMatches(
    plausible,
    (column) => isNamedAsVolume(column.headings) && !isFlagOrConstant(column),
    (column) => isNamedAsVolume(column.headings),
    (column) => !isFlagOrConstant(column),
    () => true,
  );
  if (likely.length > 1)
    throw ask('column', 'Several columns could hold the volumes.', offered(table, plausible, numeric));
  const isGuess = !isNamedAsVolume(likely[0].headings);
  const others = numeric.filter(
    (column) => column !== likely[0] && (column.kind === 'number' || (isGuess && isUnexplainedCycle(column))),
  );
  const warning = `Column ${nameOf(likely[0])} was read, and not ${listed(others, nameOf, 'or')}. Set column to read another.`;
  return { chosen: likely[0], warnings: others.length > 0 ? [warning] : [] };
}
