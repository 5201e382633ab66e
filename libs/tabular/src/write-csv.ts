import Papa from 'papaparse';
import { isWritable, type Sheet } from './sheet.js';

/** Papa's own pattern misses a formula that spans lines. */
const FORMULA_START = /^[=+\-@\t\r]/;

/** The byte-order mark makes Excel read UTF-8. Text that it would run as a formula gets a leading apostrophe. */
export function writeCsv({ columns, rows }: Sheet): Uint8Array {
  const lines = [columns, ...rows.map((row) => row.map((cell) => (isWritable(cell) ? cell : null)))];
  const text = Papa.unparse(lines, { newline: '\r\n', escapeFormulae: FORMULA_START });
  return new TextEncoder().encode(`\ufeff${text}\r\n`);
}
