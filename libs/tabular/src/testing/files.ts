import { crc32, deflateRawSync } from 'node:zlib';
import { Zip } from 'fflate';
import { readHistory } from '../index.js';

export const bytesOf = (file) => (typeof file === 'string' ? Buffer.from(file) : file);
export const read = (file, options = {}) => readHistory(bytesOf(file), options);
export const valuesOf = (file, options = {}) => read(file, options).history.map(({ value }) => value);

export function refusalOf(file, options = {}) {
  try {
    return { answered: valuesOf(file, options) };
  } catch (error) {
    return { code: error.code, field: error.field, message: error.message };
  }
}

/** The parts of a one-sheet workbook. Cell style 1 is a built-in date, 2 a Thai one, and 3 a number with "days". */
export function workbookParts(rows, properties = '') {
  const relations = (...items) =>
    `<Relationships>${items.map(([type, target], at) => `<Relationship Id="r${at}" Type="x/${type}" Target="${target}"/>`).join('')}</Relationships>`;
  return {
    '_rels/.rels': relations(['officeDocument', 'xl/workbook.xml']),
    'xl/_rels/workbook.xml.rels': relations(['worksheet', '/xl/data.xml'], ['styles', 'styles.xml']),
    'xl/workbook.xml': `<x:workbook>${properties}<x:sheets><x:sheet name="Data" r:id="r0"/></x:sheets></x:workbook>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-107041E]d\\ mmm\\ yyyy;@"/>' +
      '<numFmt numFmtId="165" formatCode="0 &quot;days&quot;"/></numFmts>' +
      '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>',
    'xl/data.xml': `<worksheet><dimension ref="A1:XFD1048576"/><sheetData>${rows}</sheetData></worksheet>`,
  };
}

/** zlib does the work, as fflate's own deflate takes seconds over a part of 64 MB. */
export function zipped(parts) {
  const chunks = [];
  const archive = new Zip((_, chunk) => chunks.push(chunk));
  for (const [filename, xml] of Object.entries(parts)) {
    const bytes = Buffer.from(xml);
    const entry = { filename, size: bytes.length, crc: crc32(bytes), compression: 8, mtime: '2024-01-01' };
    archive.add(entry);
    entry.ondata(null, deflateRawSync(bytes, { level: 1 }), true);
  }
  archive.end();
  return Buffer.concat(chunks);
}
