export * from './back-test.js';
export { type CappedContract, cappedContractSchema } from './capped-contract.js';
export * from './doubts.js';
export * from './quote.js';
export { type ShipperOutcome, type Stress, stressContract, StressTest } from './stress.js';
export * from './today.js';
