export * from './doubts.js';
export * from './quote.js';
export { cappedContractSchema, stressContract, StressTest } from './stress.js';
export type { CappedContract, ShipperOutcome, Stress } from './stress.js';
