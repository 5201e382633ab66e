export { fitHistory, type Fit, type HistoryFit } from './fit-history.js';
export type { Observation, Pattern } from './patterns.js';
export { type Average, fitAverages, SPREAD_LIMITS } from './averages.js';
export { historyLine, type Period, PERIODS, spellDate } from './history-line.js';
