// Refusals and the checks on input are part of the published library too.
export * from '@raildeal/input';
export * from './analysis/allocation.js';
export * from './analysis/cliff.js';
export type { Heuristic, Proposition1 } from './analysis/closed-forms.js';
export type { Condition, ConditionVerdict } from './analysis/condition.js';
export {
  FIGURES,
  figuresOf,
  figureValue,
  withFigure,
  type Figure,
  type Situation,
} from './analysis/figures.js';
export { suggestedDemandDoubt } from './analysis/level-error.js';
export * from './analysis/replay.js';
export * from './analysis/response-analysis.js';
export * from './analysis/risk.js';
export * from './analysis/sensitivity.js';
export * from './demand/demand-schema.js';
export type { Distribution } from './demand/distribution.js';
export * from './demand/families.js';
export * from './demand/profile.js';
export * from './demand/scale.js';
export * from './demand/seasons.js';
export * from './design/contract-map.js';
export * from './design/goals.js';
export { optimalContract, type Terms } from './design/optimal-contract.js';
export * from './design/robust-contract.js';
export * from './limits.js';
export { tabulate } from './market/market.js';
export * from './market/payoffs.js';
export * from './scenario/presets.js';
export { gridDecimals, isOnGrid, snapToGrid } from './scenario/price-grid.js';
export { createRandom, standardNormal, type Random } from './maths/random.js';
export { responseRegions, type PriceBox, type ResponseRegion } from './market/regions.js';
export * from './market/response.js';
export * from './scenario/scenario.js';
export { settle, type Settlement } from './market/settlement.js';
export { logGamma, normalCdf, normalQuantile } from './maths/special-functions.js';
export { tanksNeeded } from './market/tanks.js';
export * from './types.js';
export * from './fit/index.js';
export { type Dispatch, DISPATCH_RULES } from './dispatch/dispatch.js';
export { type Progress, runToEnd } from './work/progress.js';
export * from './quote/index.js';
export * from './network/index.js';
