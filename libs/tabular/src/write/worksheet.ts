import { type Cell, columnLetters, DAY_MS, isWritable, type Sheet, UNIX_EPOCH_SERIAL } from '../sheet.js';
import { type ColumnLook, linesOf, lookOf } from './column-look.js';
import { pageSetupXml } from './print.js';
import type { Styles } from './styles.js';
import { MAIN } from './xml.js';

const ROWS_PER_CHUNK = 100;
const POINTS_PER_LINE = 15;
const TALLEST_ROW = 409;

type CellWriter = (cell: NonNullable<Cell>) => string;

function textXml(text: string, strings: Map<string, number>): string {
  if (!strings.has(text)) strings.set(text, strings.size);
  return `t="s"><v>${strings.get(text)}`;
}

function cellWriter(look: ColumnLook, strings: Map<string, number>, styles: Styles): CellWriter {
  const textStyle = styles.idOf({ right: look.right, wrap: true });
  const known = new Map<string, number>();
  const styleOf = (code: string): number => {
    if (!known.has(code)) known.set(code, styles.idOf({ code, right: look.right }));
    return known.get(code)!;
  };
  return (cell) => {
    if (typeof cell === 'number') return `s="${styleOf(look.numberCode(cell))}"><v>${cell}`;
    if (typeof cell === 'boolean') return `s="${textStyle}" t="b"><v>${Number(cell)}`;
    if (typeof cell === 'string') return `s="${textStyle}" ${textXml(cell, strings)}`;
    return `s="${styleOf(look.dateCode)}"><v>${cell.getTime() / DAY_MS + UNIX_EPOCH_SERIAL}`;
  };
}

/** Not every spreadsheet fits a row to its text on opening, so a row that wraps is given its height. */
function heightXml(lines: number): string {
  return lines > 1 ? ` ht="${Math.min(TALLEST_ROW, 3 + POINTS_PER_LINE * lines)}" customHeight="1"` : '';
}

export function* worksheetXml(
  sheet: Sheet,
  strings: Map<string, number>,
  styles: Styles,
  title: string,
): Generator<string> {
  const { columns, rows } = sheet;
  const count = rows.reduce((most, row) => Math.max(most, row.length), columns.length);
  const headings = Array.from({ length: count }, (_, index) => columns[index] ?? '');
  const looks = headings.map((_, index) => lookOf({ ...sheet, columns: headings }, index));
  const writers = looks.map((look) => cellWriter(look, strings, styles));
  const letters = headings.map((_, index) => columnLetters(index));

  const widths = looks.map(
    ({ width }, index) => `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`,
  );
  const headingCells = columns.map((heading, index) => {
    const style = styles.idOf({ heading: true, right: looks[index].right, code: looks[index].headingCode });
    return `<c r="${letters[index]}1" s="${style}" ${textXml(heading, strings)}</v></c>`;
  });
  const wrapping = looks.flatMap(({ wraps, width }, index) => (wraps ? [{ index, width }] : []));
  const linesIn = (row: Cell[]): number =>
    Math.max(1, ...wrapping.map(({ index, width }) => linesOf(String(row[index] ?? ''), width)));
  let xml =
    `<worksheet xmlns="${MAIN}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews><sheetView workbookViewId="0">` +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
    `${widths.length ? `<cols>${widths.join('')}</cols>` : ''}<sheetData>` +
    `<row r="1"${heightXml(Math.max(...looks.map((look) => look.headingLines)))}>${headingCells.join('')}</row>`;
  for (let number = 2; number <= rows.length + 1; number++) {
    const row = rows[number - 2];
    xml += `<row r="${number}"${heightXml(linesIn(row))}>`;
    for (let index = 0; index < row.length; index++) {
      const cell = row[index];
      if (isWritable(cell)) xml += `<c r="${letters[index]}${number}" ${writers[index](cell)}</v></c>`;
    }
    xml += '</row>';
    if (number % ROWS_PER_CHUNK === 0) {
      yield xml;
      xml = '';
    }
  }
  const width = looks.reduce((sum, look) => sum + look.width, 0);
  yield `${xml}</sheetData>${pageSetupXml(sheet, width, title)}</worksheet>`;
}
