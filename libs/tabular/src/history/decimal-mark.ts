import type { Reading } from '../cells/classify.js';
import type { DecimalMark, NumberReading } from '../cells/parse-number.js';
import { textOf } from '../grid/grid.js';
import type { Column } from './columns.js';
import { aboutRows, namedRow, Question, type RowMention } from './messages.js';
import type { Table } from './table.js';

export interface NumberCell extends RowMention {
  reading: NumberReading;
}

const MARKS: DecimalMark[] = ['point', 'comma'];
const otherThan = (mark: DecimalMark): DecimalMark => (mark === 'point' ? 'comma' : 'point');

const isAmbiguous = ({ point, comma }: NumberReading): boolean =>
  point !== undefined && comma !== undefined && point !== comma;

const countOnly = (readings: NumberReading[], mark: DecimalMark): number =>
  readings.filter((reading) => reading[otherThan(mark)] === undefined).length;

/** The marks that some number needs, as 12,5 needs the comma. */
const marksNeeded = (readings: NumberReading[]): DecimalMark[] =>
  MARKS.filter((mark) => countOnly(readings, mark) > 0);

export const medianOf = (values: number[]): number =>
  Float64Array.from(values).sort()[Math.floor(values.length / 2)];

/** Beside 950 and 870, 1,234 is over a thousand: the mark under which it is of the others' size. */
function markBySize(readings: NumberReading[]): DecimalMark | undefined {
  const plain = readings.flatMap(({ point, comma }) => (point === comma && point ? [Math.abs(point)] : []));
  if (plain.length === 0) return undefined;
  const ambiguous = readings.filter(isAmbiguous);
  return MARKS.find((mark) => {
    const ratio = medianOf(ambiguous.map((reading) => Math.abs(reading[mark] ?? 0))) / medianOf(plain);
    return ratio > 1 / 20 && ratio < 20;
  });
}

function markByOtherColumns(table: Table, column: Column): DecimalMark | undefined {
  const others = table.columns.filter((other) => other !== column && other.kind !== 'text');
  const isNumber = (reading: Reading): reading is Reading & { kind: 'number' } => reading.kind === 'number';
  const marks = marksNeeded(others.flatMap(({ sample }) => sample.filter(isNumber)));
  return marks.length === 1 ? marks[0] : undefined;
}

/** What the way the file was saved says of its maker's region, and the reason to give. */
function markByCustom(table: Table, { reading }: NumberCell): [DecimalMark, string] | undefined {
  const hasComma = Math.abs(reading.comma ?? 0) < Math.abs(reading.point ?? 0);
  const middle = table.rows[Math.floor(table.rows.length / 2)];
  if (table.delimiter === ',') return ['point', 'commas separate the fields'];
  if (table.delimiter === ';' && hasComma) return ['comma', 'semicolons separate the fields'];
  if (middle.cells.some((cell) => /^\d\d?\.\d\d?\.(19|20)?\d\d\b/.test(textOf(cell)))) {
    return ['comma', 'the dates are written with points'];
  }
  return hasComma || table.delimiter === ';'
    ? undefined
    : ['point', 'nothing in the file suggests a decimal comma'];
}

function settle(cells: NumberCell[], table: Table, column: Column): [DecimalMark, string?] {
  const readings = cells.map(({ reading }) => reading);
  const needed = marksNeeded(readings);
  const example = cells.find(({ reading }) => isAmbiguous(reading));
  if (!example) return [countOnly(readings, 'comma') > countOnly(readings, 'point') ? 'comma' : 'point'];
  const { point, comma } = example.reading;
  const guess = (mark: DecimalMark, reason: string): [DecimalMark, string] => [
    mark,
    `Numbers such as that in ${namedRow(example)} were read as ${example.reading[mark]}, because ${reason}. ` +
      `If it means ${example.reading[otherThan(mark)]}, set decimal to "${otherThan(mark)}".`,
  ];
  const bySize = markBySize(readings);
  // One stray 12,5 does not outvote a column of 1,234.
  const isStray =
    needed.length === 1 && countOnly(readings, needed[0]) * 50 < readings.filter(isAmbiguous).length;
  if (needed.length === 1 && !isStray) return [needed[0]];
  if (isStray && (bySize ?? needed[0]) === needed[0])
    return guess(needed[0], `other numbers in the column have a decimal ${needed[0]}`);
  if (needed.length === 0) {
    if (bySize) return guess(bySize, 'that is the size of the other values');
    const byOthers = markByOtherColumns(table, column);
    if (byOthers) return guess(byOthers, `other columns have a decimal ${byOthers}`);
    const byCustom = markByCustom(table, example);
    if (byCustom) return guess(...byCustom);
  }
  const cause =
    needed.length === 0 ? 'nothing in the file shows the decimal mark' : 'the column uses both decimal marks';
  throw new Question(
    'decimal',
    `The number in ${namedRow(example)} could be ${point} or ${comma}: ${cause}, and a point or comma may also be a thousands separator. ` +
      `Set decimal to "point" for ${point}, or "comma" for ${comma}.`,
    MARKS.map((mark) => ({
      value: mark,
      label: `Decimal ${mark}: ${textOf(example.cell)} is ${example.reading[mark]}`,
    })),
  );
}

/** One decimal mark for the column. A number that only makes sense with the other is read so, and named. */
export function decimalMarkOf(
  cells: NumberCell[],
  table: Table,
  column: Column,
  chosen?: DecimalMark,
): { mark: DecimalMark; warnings: string[] } {
  const [mark, doubt] = chosen ? [chosen] : settle(cells, table, column);
  const exceptions = cells.filter(({ reading }) => reading[mark] === undefined);
  const finding = `Read with a decimal ${otherThan(mark)}, as a decimal ${mark} makes no sense of them`;
  return { mark, warnings: [...(doubt ? [doubt] : []), ...aboutRows(finding, exceptions)] };
}
