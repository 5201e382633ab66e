import { DAY_MS, isWritable, type Sheet } from '../sheet.js';

/** How one column is shown, from its format and what it holds. Widths are in characters. */
export interface ColumnLook {
  width: number;
  /** Numbers and dates are set right, and their heading with them. */
  right: boolean;
  numberCode: (value: number) => string;
  dateCode: string;
  headingCode?: string;
  headingLines: number;
  /** Some of its text is too long for one line. */
  wraps: boolean;
}

const WIDEST_TEXT = 48;
const MOST_DECIMALS = 10;
/** A number with more decimals than this was worked out, not typed. */
const TYPED_DECIMALS = 6;

function decimalsNeeded(value: number): number {
  let decimals = 0;
  while (decimals < MOST_DECIMALS && Math.round(value * 10 ** decimals) / 10 ** decimals !== value)
    decimals++;
  return decimals;
}

/** Two decimals, or enough for four digits of the largest number. */
const decimalsToRead = (largest: number): number =>
  largest > 0 ? Math.min(MOST_DECIMALS, Math.max(2, 3 - Math.floor(Math.log10(largest)))) : 2;

const codeWith = (decimals: number): string => `#,##0${decimals ? `.${'0'.repeat(decimals)}` : ''}`;

/** A price keeps its digits. A long fraction beside it, such as a fitted mean, is cut to what can be read. */
function ownDecimals(value: number): number {
  const needed = decimalsNeeded(value);
  return needed < MOST_DECIMALS ? needed : decimalsToRead(Math.abs(value));
}

export function lookOf({ columns, rows, formats, units }: Sheet, index: number): ColumnLook {
  const format = formats?.[index];
  let [largest, needed, text, numbers, dates, times] = [0, 0, 0, false, false, false];
  for (const row of rows) {
    const cell = row[index];
    if (typeof cell === 'string') text = Math.max(text, cell.length);
    else if (!isWritable(cell)) continue;
    else if (cell instanceof Date) [dates, times] = [true, times || cell.getTime() % DAY_MS !== 0];
    else if (typeof cell === 'number') {
      numbers = true;
      largest = Math.max(largest, Math.abs(cell));
      if (needed < MOST_DECIMALS) needed = Math.max(needed, decimalsNeeded(cell));
    }
  }
  const isRounded = format === 'money' || (!format && needed > TYPED_DECIMALS);
  const decimals = isRounded ? decimalsToRead(largest) : needed;
  const code = format === 'percent' ? '0.0%' : codeWith(decimals);
  const digits = format === 'percent' ? 8 : Math.round(largest).toLocaleString('en-US').length + decimals + 2;

  const isUneven = format === 'mixed' || (format === 'exact' && needed === MOST_DECIMALS);

  const unit = units?.[index]?.replace(/["\\;]/g, ' ');
  const heading = unit ? `${columns[index]} (${unit})` : columns[index];
  const longestWord = Math.max(...heading.split(' ').map((word) => word.length));
  const contents = [Math.min(text, WIDEST_TEXT), numbers ? digits : 0, dates ? (times ? 19 : 10) : 0];
  const width =
    Math.min(WIDEST_TEXT, Math.max(6, longestWord, Math.ceil(heading.length / 3), ...contents)) + 3;
  return {
    width,
    right: (numbers || dates) && text <= 20,
    numberCode: isUneven ? (value) => codeWith(ownDecimals(value)) : () => code,
    dateCode: times ? 'yyyy\\-mm\\-dd\\ hh:mm:ss' : 'yyyy\\-mm\\-dd',
    headingCode: unit && `@" (${unit})"`,
    headingLines: linesOf(heading, width),
    wraps: text > WIDEST_TEXT,
  };
}

/** The lines that text takes when it is wrapped between words. */
export function linesOf(text: string, columnWidth: number): number {
  const width = columnWidth - 2;
  let [lines, used] = [1, -1];
  for (const { length } of text.split(' ')) {
    if (used >= 0 && used + 1 + length > width) [lines, used] = [lines + 1, -1];
    used += 1 + length;
  }
  return lines;
}
