import { Refusal } from '@raildeal/input';
import { detectAndDecode } from '../decode-text.js';
import { FILE_LIMITS, tooLarge } from '../limits.js';
import type { Grid } from './grid.js';
import { readDelimited } from './read-delimited.js';
import { readXlsx } from './read-xlsx.js';
import { Archive } from './unzip.js';

export interface GridFile {
  format: 'text' | 'xlsx';
  encoding: string | null;
  grids: Grid[];
  warnings: string[];
}

const SIGNATURES: [start: string, format: string][] = [
  ['\xd0\xcf\x11\xe0', 'an old Excel workbook (.xls), or one protected by a password'],
  ['%PDF-', 'a PDF document'],
  ['\x89PNG', 'a picture'],
  ['\xff\xd8\xff', 'a picture'],
  ['\x1f\x8b', 'a compressed archive'],
];

const ARCHIVE_PARTS: [part: string, format: string][] = [
  ['content.xml', 'an OpenDocument file (.ods)'],
  ['xl/workbook.bin', 'a binary Excel workbook (.xlsb)'],
  ['index/document.iwa', 'an Apple Numbers document'],
  ['word/document.xml', 'a Word document'],
];

function unsupported(format: string): Refusal {
  const advice = 'Save the table as .xlsx or CSV, or copy its cells and paste them.';
  return new Refusal('unreadable', `This is ${format}, which cannot be read. ${advice}`);
}

function readArchive(bytes: Buffer, ofWords: boolean): GridFile {
  const archive = new Archive(bytes);
  const other = ARCHIVE_PARTS.find(([part]) => archive.has(part));
  if (other || !archive.has('_rels/.rels')) throw unsupported(other?.[1] ?? 'a zip archive');
  return { format: 'xlsx', encoding: null, grids: readXlsx(archive, ofWords), warnings: [] };
}

/** A file's format is told by its bytes, never by its name. A table `ofWords` holds names and codes, not amounts. */
export function readGrids(file: Uint8Array, chosenEncoding?: string, ofWords = false): GridFile {
  if (file.length > FILE_LIMITS.bytes) throw tooLarge('bytes');
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  const start = bytes.toString('latin1', 0, 8);
  if (start.startsWith('PK\x03\x04')) return readArchive(bytes, ofWords);
  const other = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (other) throw unsupported(other[1]);

  const { text, encoding, guessed } = detectAndDecode(bytes, chosenEncoding);
  const opening = text.slice(0, 4096).trim();
  if (/^<(\?xml|!doctype|html|table|meta)/i.test(opening)) throw unsupported('a web page or XML document');
  if (/^(\{\s*"|\[\s*[{[\d])[^]*[\]}]/.test(opening) && /^[\]}]/.test(text.trimEnd().slice(-1)))
    throw unsupported('JSON');
  if (opening.replace(/[\P{Cc}\s\0]/gu, '').length > 4 + opening.length / 15)
    throw unsupported('a binary file');
  const warnings = guessed
    ? [
        `The file does not declare its encoding, and was read as ${encoding}. If its words look wrong, set encoding.`,
      ]
    : [];
  return { format: 'text', encoding, grids: [readDelimited(text, ofWords)], warnings };
}
