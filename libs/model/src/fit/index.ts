export { fitHistory, type Fit, type HistoryFit } from './fit-history.js';
export type { Observation, Pattern } from './patterns.js';
