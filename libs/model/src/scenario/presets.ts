import type { Scenario } from '../types.js';

export interface Preset {
  title: string;
  description: string;
  scenario: Scenario;
}

function thaiDiesel(title: string, description: string, changes: Partial<Scenario>): Preset {
  return {
    title,
    description,
    scenario: {
      name: title,
      currency: 'THB',
      unit: 'litre',
      demand: { family: 'lognormal', mu: 12.756, sigma: 0.488 },
      tankCapacity: 33_000,
      truckRate: 0.49,
      days: 310,
      maxBogies: 60,
      bogieCost: 0,
      haulCost: 0,
      minSaving: 0,
      fee: { min: 0, step: 0.01 },
      rate: { min: 0, max: 0.49, step: 0.0001 },
      ...changes,
    },
  };
}

export const PRESETS: Record<string, Preset> = {
  'thai-diesel': /* @__PURE__ */ thaiDiesel(
    'Thai diesel',
    "Diesel from Saraburi to Phrae. Demand, tanks, truck rate, days and fleet are the paper's. The railroad has no costs, so it seeks revenue.",
    {},
  ),
  'thai-diesel-fee-only': /* @__PURE__ */ thaiDiesel(
    'Thai diesel, fee only',
    "The railroad sets only the fee. The route and the fixed rate of 0.3169 are the paper's; the costs of 1,500 a bogie and 6,000 a tank are illustrative.",
    { bogieCost: 1500, haulCost: 6000, rate: { min: 0.3169, max: 0.3169, step: 0.0001 } },
  ),
  'thai-diesel-rate-capped': /* @__PURE__ */ thaiDiesel(
    'Thai diesel, rate capped',
    "The railroad sets both prices, with the rate at most 0.38. The route is the paper's; the cap and the costs of 1,500 a bogie and 6,000 a tank are illustrative.",
    { bogieCost: 1500, haulCost: 6000, rate: { min: 0, max: 0.38, step: 0.0001 } },
  ),
  'thai-diesel-both': /* @__PURE__ */ thaiDiesel(
    'Thai diesel, fee and rate',
    "The railroad sets both prices freely. The route is the paper's; the costs of 1,500 a bogie and 6,000 a tank are illustrative.",
    { bogieCost: 1500, haulCost: 6000 },
  ),
  'thai-diesel-seven-bogies': /* @__PURE__ */ thaiDiesel(
    'Thai diesel, seven bogies',
    "The railroad has only seven bogies to sell. The route and that limit are the paper's; the costs of 1,500 a bogie and 6,000 a tank are illustrative.",
    { bogieCost: 1500, haulCost: 6000, maxBogies: 7 },
  ),
};
