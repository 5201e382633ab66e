export { decodeText, detectAndDecode } from './decode-text.js';
export type { Cell, Sheet } from './sheet.js';
export { writeCsv } from './write-csv.js';
export { writeXlsx } from './write-xlsx.js';
export { fitFile, type FileFit } from './fit-file.js';
export { previewHistory, readHistory, type History, type Preview } from './history/read-history.js';
export type { ReadOptions } from './history/options.js';
export { FILE_LIMITS } from './limits.js';
export { sampleHistoryCsv } from './sample-history.js';
