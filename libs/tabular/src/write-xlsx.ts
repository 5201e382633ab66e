import { promisify } from 'node:util';
import { crc32, deflateRaw } from 'node:zlib';
import { Zip, type ZipInputFile } from 'fflate';
import { type Cell, columnLetters, DAY_MS, isWritable, type Sheet, UNIX_EPOCH_SERIAL } from './sheet.js';

// write-excel-file takes 4.7 s over a large class's million cells, so the few parts needed are written here.

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MAX_NAME_LENGTH = 31;
const MAX_TEXT_LENGTH = 32_767;
const ROWS_MEASURED = 200;
const ROWS_PER_CHUNK = 100;

/** Cell style 1 is the bold header, and 2 a date with its time. */
const STYLES =
  `<styleSheet xmlns="${MAIN}">` +
  '<numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd\\ hh:mm:ss"/></numFmts>' +
  '<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>' +
  '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>' +
  '<fills count="2"><fill><patternFill patternType="none"/></fill>' +
  '<fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
  '<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>' +
  '<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/>' +
  '<xf numFmtId="164" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/></cellXfs>' +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

/** A character that XML cannot hold becomes `_xHHHH_`, and so does the underscore of text that looks like that. */
function escape(text: string): string {
  return text
    .replace(
      /_(?=x[\da-fA-F]{4})|(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}

function legalNames(sheets: Sheet[]): string[] {
  // Excel keeps "History" for itself.
  const taken = new Set(['history']);
  return sheets.map((sheet) => {
    const wanted = sheet.name.replace(/[\\/?*:[\]\p{Cc}\ufffe\uffff]/gu, ' ').trim();
    for (let copy = 1; ; copy++) {
      const suffix = copy > 1 ? ` (${copy})` : '';
      const stem = wanted.slice(0, MAX_NAME_LENGTH - suffix.length).replace(/^[' ]+|[' ]+$|\p{Cs}/gu, '');
      const name = (stem || 'Sheet') + suffix;
      if (taken.has(name.toLowerCase())) continue;
      taken.add(name.toLowerCase());
      return name;
    }
  });
}

function widthOf(cell: Cell | undefined): number {
  if (cell instanceof Date) return 19;
  return Math.min(String(cell ?? '').length, typeof cell === 'number' ? 12 : 60);
}

function cellXml(cell: NonNullable<Cell>, strings: Map<string, number>): string {
  if (typeof cell === 'number') return `><v>${cell}`;
  if (typeof cell === 'boolean') return ` t="b"><v>${Number(cell)}`;
  if (cell instanceof Date) return ` s="2"><v>${cell.getTime() / DAY_MS + UNIX_EPOCH_SERIAL}`;
  if (!strings.has(cell)) strings.set(cell, strings.size);
  return ` t="s"><v>${strings.get(cell)}`;
}

function* sheetXml({ columns, rows }: Sheet, strings: Map<string, number>): Generator<string> {
  const measured = [columns, ...rows.slice(0, ROWS_MEASURED)];
  const widths = columns.map((_, index) => {
    const width = Math.max(6, ...measured.map((row) => widthOf(row[index]))) + 3;
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  });
  let xml =
    `<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">` +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
    `${widths.length ? `<cols>${widths.join('')}</cols>` : ''}<sheetData>`;
  const openings: string[] = [];
  for (let number = 1; number <= rows.length + 1; number++) {
    const row = number === 1 ? columns : rows[number - 2];
    const attributes = number === 1 ? '1" s="1"' : `${number}"`;
    xml += `<row r="${number}">`;
    for (let index = 0; index < row.length; index++) {
      const cell = row[index];
      if (!isWritable(cell)) continue;
      openings[index] ??= `<c r="${columnLetters(index)}`;
      xml += `${openings[index]}${attributes}${cellXml(cell, strings)}</v></c>`;
    }
    xml += '</row>';
    if (number % ROWS_PER_CHUNK === 0) {
      yield xml;
      xml = '';
    }
  }
  yield `${xml}</sheetData></worksheet>`;
}

function relationsXml(targets: { type: string; path: string }[]): string {
  const items = targets.map(
    ({ type, path }, index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
}

function contentTypesXml(parts: { type: string; path: string }[]): string {
  const vendor = 'application/vnd.openxmlformats';
  const items = [{ type: 'sheet.main', path: 'workbook.xml' }, ...parts].map(
    ({ type, path }) =>
      `<Override PartName="/xl/${path}" ContentType="${vendor}-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  return (
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
    `<Default Extension="rels" ContentType="${vendor}-package.relationships+xml"/>` +
    `<Default Extension="xml" ContentType="application/xml"/>${items.join('')}</Types>`
  );
}

/** Node's zlib is faster than fflate's deflate and runs off this thread, so fflate only frames the archive. */
async function zip(parts: [path: string, chunks: Iterable<string>][]): Promise<Uint8Array> {
  const deflating = parts.map(async ([filename, chunks]) => {
    const declaration = Buffer.from('<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n');
    const bytes = Buffer.concat([declaration, ...Array.from(chunks, (chunk) => Buffer.from(chunk))]);
    const entry: ZipInputFile = { filename, size: bytes.length, crc: crc32(bytes), compression: 8 };
    return { entry, deflated: await promisify(deflateRaw)(bytes, { level: 1, chunkSize: 1 << 22 }) };
  });
  const output: Uint8Array[] = [];
  const archive = new Zip((error, chunk) => {
    if (error) throw error;
    output.push(chunk);
  });
  for (const { entry, deflated } of await Promise.all(deflating)) {
    archive.add(entry);
    entry.ondata?.(null, deflated, true);
  }
  archive.end();
  return Buffer.concat(output);
}

function* stringsXml(strings: Map<string, number>): Generator<string> {
  const items = [...strings.keys()].map(
    (text) => `<si><t xml:space="preserve">${escape(text.slice(0, MAX_TEXT_LENGTH))}</t></si>`,
  );
  yield `<sst xmlns="${MAIN}">${items.join('')}</sst>`;
}

/** A workbook with a bold, frozen header on each sheet. Text is never a formula, and dates are in UTC. */
export function writeXlsx(sheets: Sheet[]): Promise<Uint8Array> {
  if (sheets.length === 0) return writeXlsx([{ name: '', columns: [], rows: [] }]);
  const strings = new Map<string, number>();
  // The generators run in this order, so the strings are complete by the time they are written.
  const parts = [
    ...sheets.map((sheet, index) => ({
      type: 'worksheet',
      path: `worksheets/sheet${index + 1}.xml`,
      chunks: sheetXml(sheet, strings),
    })),
    { type: 'sharedStrings', path: 'sharedStrings.xml', chunks: stringsXml(strings) },
    { type: 'styles', path: 'styles.xml', chunks: [STYLES] },
  ];
  const tabs = legalNames(sheets).map(
    (name, index) => `<sheet name="${escape(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  const workbook =
    `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}">` +
    `<bookViews><workbookView/></bookViews><sheets>${tabs.join('')}</sheets></workbook>`;
  return zip([
    ['[Content_Types].xml', [contentTypesXml(parts)]],
    ['_rels/.rels', [relationsXml([{ type: 'officeDocument', path: 'xl/workbook.xml' }])]],
    ['xl/workbook.xml', [workbook]],
    ['xl/_rels/workbook.xml.rels', [relationsXml(parts)]],
    ...parts.map(({ path, chunks }): [string, Iterable<string>] => [`xl/${path}`, chunks]),
  ]);
}
