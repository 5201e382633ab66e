import { classify, countsRows, roughNumber, shareOf } from '../cells/classify.js';
import { scaleIn } from '../cells/quantity.js';
import { knownUnit, namesDate, namesPosition, namesVolume } from '../cells/vocabulary.js';
import { type GridCell, type GridRow, textOf } from '../grid/grid.js';

const MAX_PREAMBLE_ROWS = 60;
const MAX_METADATA_ROWS = 15;

/** The columns, by index, that most rows fill. */
export interface Shape {
  numbers: number[];
  dates: number[];
  all: number[];
}

export interface Header {
  /** The row of column names. */
  names: GridRow;
  /** That row, and any of units or group names next to it. */
  rows: GridRow[];
}

const kindAt = (row: GridRow, column: number): string => classify(row.cells[column]).kind;

const isKnownHeading = (cell: GridCell): boolean =>
  typeof cell === 'string' && (namesVolume(cell) || namesDate(cell) || namesPosition(cell));

const isVolumeHeading = (cell: GridCell): boolean => /^\S+$/.test(textOf(cell)) && namesVolume(textOf(cell));

const isUnit = (cell: GridCell): boolean =>
  typeof cell === 'string' &&
  (knownUnit(cell) !== undefined ||
    (scaleIn(cell) !== undefined && cell.length < 30) ||
    /^[([].*[)\]]$|yy/i.test(cell.slice(0, 40)));

/** "1000 t" beside a heading, or in a row of units, is no volume. */
function namesScale({ cells }: GridRow, column: number, { all }: Shape): boolean {
  const [cell, first] = [textOf(cells[column]), cells[all[0]]];
  return (
    /^'?(1[,. ]?)?000\D*$/.test(cell) &&
    /^[0']|\p{L}/u.test(cell) &&
    column !== all[0] &&
    (first === undefined || isKnownHeading(first) || isUnit(first))
  );
}

/** As in "Day, 2023, 2024". */
function namesYears(row: GridRow, { numbers, all }: Shape): boolean {
  const years = numbers.flatMap((column) => roughNumber(row.cells[column]) ?? []);
  const consecutive = countsRows(years) || (years.length === 2 && Math.abs(years[1] - years[0]) === 1);
  return consecutive && years[0] > 1990 && years[0] < 2650 && kindAt(row, all[0]) !== 'date';
}

function isData(row: GridRow, shape: Shape): boolean {
  return (
    shape.numbers.some((column) => kindAt(row, column) === 'number' && !namesScale(row, column, shape)) &&
    (shape.dates.length === 0 || shape.dates.some((column) => kindAt(row, column) === 'date')) &&
    shareOf(shape.all, (column) => row.cells[column] !== undefined) >= 0.5 &&
    !namesYears(row, shape)
  );
}

/** Words above the numbers. A lone cell at the left of a wider table is its title. */
function isHeading(row: GridRow, shape: Shape): boolean {
  if (shape.dates.some((column) => kindAt(row, column) === 'date')) return false;
  if (shape.all.length > 1 && row.cells.length <= shape.all[0] + 1) return false;
  // "2024 volume" would pass for a number with a unit.
  const isWords = (column: number): boolean =>
    ['text', 'date'].includes(kindAt(row, column)) ||
    namesScale(row, column, shape) ||
    (/^(19|20|25)\d\d \p{L}{4}/u.test(textOf(row.cells[column])) &&
      !knownUnit(textOf(row.cells[column]).slice(5)));
  const named = shape.numbers.filter(isWords).length;
  const valued = shape.numbers.filter(
    (column) => kindAt(row, column) === 'number' && !isWords(column),
  ).length;
  return named > valued || namesYears(row, shape);
}

export function findHeader(rows: GridRow[], shape: Shape): Header | undefined {
  const top = rows.slice(0, MAX_PREAMBLE_ROWS);
  const headings = top.filter((row) => isHeading(row, shape));
  const filled = (row: GridRow): GridCell[] =>
    shape.all.map((column) => row.cells[column]).filter((cell) => cell !== undefined);
  const dataAfter = (number: number): number =>
    top.find((row) => row.number > number && isData(row, shape))?.number ?? Infinity;
  const isPlainHeader = (row: GridRow): boolean =>
    filled(row).length === shape.all.length &&
    shareOf(filled(row), (cell) => isKnownHeading(cell) || isUnit(cell)) >= 0.5;

  // Details of an export, such as "Year, 2024", can pass for data until the real header turns up below them.
  const firstData = dataAfter(0);
  const early = headings.filter((row) => row.number < firstData);
  const late = headings.find((row) => {
    const at = top.indexOf(row);
    if (row.number <= firstData || at > MAX_METADATA_ROWS) return false;
    if (
      early.some(
        (other) => filled(other).join() === filled(row).join() || filled(other).some(isVolumeHeading),
      )
    )
      return false;
    const followsGap = top[at - 1].number < row.number - 1 && rows.length > 2 * at;
    if (isPlainHeader(row)) return followsGap || !early.some(isPlainHeader);
    return (
      followsGap && early.length === 0 && filled(row).length === shape.all.length && shape.all.length > 1
    );
  });
  const start = late ? dataAfter(late.number) : firstData;

  const above = headings.filter((row) => row.number < start);
  const merit = (row: GridRow): number =>
    shareOf(shape.all, (column) => row.cells[column] !== undefined) +
    (shape.all.length > 1 ? shareOf(filled(row), isKnownHeading) / 4 : 0) -
    shareOf(filled(row), (cell) => isUnit(cell) || /\d/.test(textOf(cell))) / 8;
  // Of adjacent headings, the lowest block is the table's own, and within it the fullest row has the names.
  const last = above.at(-1);
  if (!last) return undefined;
  const block = above.filter((row, index) => last.number - row.number === above.length - 1 - index).slice(-3);
  const names = block.reduce((best, row) => (merit(row) >= merit(best) ? row : best));
  // Words under the names that are no units are a day without a number, and are left to be reported as one.
  const end = block.find((row) => row.number > names.number && !filled(row).some(isUnit))?.number ?? Infinity;
  return { names, rows: block.filter(({ number }) => number >= names.number - 1 && number < end) };
}
