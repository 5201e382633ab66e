import { columnLetters, type Sheet } from '../sheet.js';
import { escape } from './xml.js';

/** In characters: what a page holds across before its type gets too small to read. */
const PAGE_WIDTH = { portrait: 110, landscape: 210 };

const isCut = ({ rows, printedRows = Infinity }: Sheet): boolean => rows.length > printedRows;

/** As few pages across as can be read, under the sheet's name and the workbook's title, and over the page's number. */
export function pageSetupXml(sheet: Sheet, width: number, title: string): string {
  const orientation = width > PAGE_WIDTH.portrait ? 'landscape' : 'portrait';
  const note = isCut(sheet)
    ? `&LThe first ${sheet.printedRows} of ${sheet.rows.length} rows. The workbook has them all.`
    : '';
  // An ampersand starts a code, and Excel refuses a header of over 255 characters.
  const shortTitle = title.slice(0, 100).replaceAll('&', '&&');
  return (
    '<pageMargins left="0.5" right="0.5" top="0.8" bottom="0.7" header="0.4" footer="0.35"/>' +
    `<pageSetup orientation="${orientation}" fitToWidth="${Math.ceil(width / PAGE_WIDTH.landscape) || 1}" fitToHeight="0"/>` +
    `<headerFooter><oddHeader>${escape(`&L&B&A&R${shortTitle}`)}</oddHeader><oddFooter>${escape(`${note}&RPage &P of &N`)}</oddFooter></headerFooter>`
  );
}

/** The headings and the first column repeat on every page. */
export function printNamesXml(sheets: Sheet[], names: string[]): string {
  const defined = sheets.map((sheet, index) => {
    const within = `'${names[index].replaceAll("'", "''")}'!`;
    const define = (name: string, range: string): string =>
      `<definedName name="_xlnm.${name}" localSheetId="${index}">${escape(range)}</definedName>`;
    const area = `${within}$A$1:$${columnLetters(Math.max(0, sheet.columns.length - 1))}$${(sheet.printedRows ?? 0) + 1}`;
    return (
      (isCut(sheet) ? define('Print_Area', area) : '') +
      define('Print_Titles', `${within}$A:$A,${within}$1:$1`)
    );
  });
  return `<definedNames>${defined.join('')}</definedNames>`;
}
