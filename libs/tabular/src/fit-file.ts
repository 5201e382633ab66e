import { fitAverages, fitHistory, type HistoryFit } from '@raildeal/model';
import type { ReadOptions } from './history/options.js';
import { type History, readHistory } from './history/read-history.js';

export type FileFit = HistoryFit & History;

/** Reads a file's volumes and fits a day's demand to them. */
export function fitFile(bytes: Uint8Array, options: ReadOptions = {}): FileFit {
  const read = readHistory(bytes, options);
  const { history, period, wholeLoads } = read;
  const fit =
    period === 'day'
      ? fitHistory(history, { wholeLoads })
      : fitAverages(
          history.map(({ value, days = 1 }) => ({ value, days })),
          { wholeLoads, spread: options.spread },
        );
  return { ...fit, ...read, warnings: [...read.warnings, ...fit.warnings] };
}
