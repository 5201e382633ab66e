import { fitHistory, type HistoryFit } from '@raildeal/model';
import { type History, readHistory, type ReadOptions } from './history/read-history.js';

export type FileFit = HistoryFit & History;

/** Reads a file's daily volumes and fits them. */
export function fitFile(bytes: Uint8Array, options: ReadOptions = {}): FileFit {
  const read = readHistory(bytes, options);
  const fit = fitHistory(read.history);
  return { ...fit, ...read, warnings: [...read.warnings, ...fit.warnings] };
}
