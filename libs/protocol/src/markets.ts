import type { ScenarioInput } from '@raildeal/model';

type Market = Exclude<ScenarioInput, string>;

/** Every whole number from `least` to `most`, equally likely. */
export function evenDemand(least: number, most: number): { family: 'empirical'; values: number[] } {
  return {
    family: 'empirical',
    values: Array.from({ length: most - least + 1 }, (_, index) => least + index),
  };
}

/** Demand is counted in wagonloads, so both prices are per wagon. */
const IN_WAGONS = { currency: 'coins', unit: 'wagonload', tankCapacity: 1, days: 30 };

/**
 * The rate is capped well below the trucks' price. With no cap the best fee is almost nothing, on the edge of a
 * cliff; with this one it lies on a smooth peak.
 */
export const LESSON_MARKET: Market = {
  ...IN_WAGONS,
  name: 'Twenty wagons',
  demand: /* @__PURE__ */ evenDemand(1, 20),
  truckRate: 100,
  maxBogies: 20,
  bogieCost: 10,
  haulCost: 20,
  fee: { min: 0, max: 80, step: 1 },
  rate: { min: 0, max: 70, step: 1 },
};

/** It shares no answer with any lesson, and its rate is fixed, so it leaves the second price for the class to find. */
export const PRACTICE_MARKET: Market = {
  ...IN_WAGONS,
  name: 'Twelve wagons',
  demand: /* @__PURE__ */ evenDemand(1, 12),
  truckRate: 50,
  maxBogies: 12,
  bogieCost: 5,
  haulCost: 10,
  fee: { min: 0, max: 40, step: 1 },
  rate: { min: 10, max: 10, step: 1 },
};

/** The route is the paper's. The costs are illustrative, and differ from the presets', whose answers anyone can see. */
export const THAI_MARKET: Market = {
  name: 'Thai diesel',
  currency: 'THB',
  unit: 'litre',
  demand: { family: 'lognormal', mu: 12.756, sigma: 0.488 },
  tankCapacity: 33_000,
  truckRate: 0.49,
  days: 310,
  maxBogies: 30,
  bogieCost: 1200,
  haulCost: 9000,
  fee: { min: 0, max: 8000, step: 10 },
  rate: { min: 0.25, max: 0.39, step: 0.0001 },
};

/** The experiment's task: the fee is its unit cost, and the trucks' price its cost of expediting. */
export const NEWSVENDOR_MARKET: Market = {
  ...IN_WAGONS,
  name: 'The expedited-shipping experiment',
  demand: /* @__PURE__ */ evenDemand(1, 100),
  days: 1,
  truckRate: 12,
  maxBogies: 100,
  bogieCost: 3,
  fee: { min: 3, max: 9, step: 1 },
  rate: { min: 0, max: 0, step: 1 },
};
