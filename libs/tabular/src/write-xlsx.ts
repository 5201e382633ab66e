import { promisify } from 'node:util';
import { crc32, deflateRaw } from 'node:zlib';
import { Zip, type ZipInputFile } from 'fflate';
import type { Sheet } from './sheet.js';
import { printNamesXml } from './write/print.js';
import { Styles } from './write/styles.js';
import { worksheetXml } from './write/worksheet.js';
import { escape, MAIN, SCHEMAS } from './write/xml.js';

// write-excel-file takes 4.7 s over a large class's million cells, so the few parts needed are written here.

const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MAX_NAME_LENGTH = 31;
const MAX_TEXT_LENGTH = 32_767;
/** Excel's limit, less the headings. */
const MAX_ROWS = 1_048_575;

/** A sheet too long for Excel goes on in another of the same name. */
function continued(sheet: Sheet): Sheet[] {
  return Array.from({ length: Math.ceil(sheet.rows.length / MAX_ROWS) || 1 }, (_, part) => ({
    ...sheet,
    rows: sheet.rows.slice(part * MAX_ROWS, (part + 1) * MAX_ROWS),
  }));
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

/**
 * A workbook with number formats, frozen headings and a print set-up, which puts `title` on every page.
 * Text is never a formula, and dates are in UTC.
 */
export function writeXlsx(tables: Sheet[], title = ''): Promise<Uint8Array> {
  if (tables.length === 0) return writeXlsx([{ name: '', columns: [], rows: [] }]);
  const sheets = tables.flatMap(continued);
  const strings = new Map<string, number>();
  const styles = new Styles();
  // The generators run in this order, so the strings and styles are complete by the time they are written.
  const parts = [
    ...sheets.map((sheet, index) => ({
      type: 'worksheet',
      path: `worksheets/sheet${index + 1}.xml`,
      chunks: worksheetXml(sheet, strings, styles, title),
    })),
    { type: 'sharedStrings', path: 'sharedStrings.xml', chunks: stringsXml(strings) },
    { type: 'styles', path: 'styles.xml', chunks: styles.xml() },
  ];
  const names = legalNames(sheets);
  const tabs = names.map(
    (name, index) => `<sheet name="${escape(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  const workbook =
    `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews>` +
    `<sheets>${tabs.join('')}</sheets>${printNamesXml(sheets, names)}</workbook>`;
  return zip([
    ['[Content_Types].xml', [contentTypesXml(parts)]],
    ['_rels/.rels', [relationsXml([{ type: 'officeDocument', path: 'xl/workbook.xml' }])]],
    ['xl/workbook.xml', [workbook]],
    ['xl/_rels/workbook.xml.rels', [relationsXml(parts)]],
    ...parts.map(({ path, chunks }): [string, Iterable<string>] => [`xl/${path}`, chunks]),
  ]);
}
