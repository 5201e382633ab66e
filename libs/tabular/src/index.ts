export { decodeText } from './decode-text.js';
export type { Cell, Sheet } from './sheet.js';
export { writeCsv } from './write-csv.js';
export { writeXlsx } from './write-xlsx.js';
