import type { Demand } from '../types.js';
import type { Network } from './network.js';

const gamma = (shape: number, scale: number): Demand => ({ family: 'gamma', shape, scale });

/** A refinery and four depots. Every figure is illustrative. */
export const SAMPLE_NETWORK: Network = {
  name: 'Refinery and four depots (illustrative)',
  currency: 'THB',
  unit: 'litre',
  wagons: [
    { name: 'Two-axle', capacity: 20_000, fleet: 14, cost: 700 },
    { name: 'Bogie', capacity: 45_000, fleet: 16, cost: 1_200 },
  ],
  legs: [
    { from: 'Refinery', to: 'Junction', km: 120, maxWagons: 24 },
    { from: 'Junction', to: 'Riverside', km: 130 },
    { from: 'Riverside', to: 'Highland', km: 230, maxWagons: 3 },
    { from: 'Junction', to: 'Eastfield', km: 210 },
    { from: 'Refinery', to: 'Harbour', km: 150, maxWagons: 8 },
  ],
  lanes: [
    {
      from: 'Refinery',
      to: 'Riverside',
      demand: /* @__PURE__ */ gamma(9, 25_000),
      truckRate: 0.3,
      turnaround: 1,
    },
    {
      from: 'Refinery',
      to: 'Highland',
      demand: /* @__PURE__ */ gamma(6, 35_000),
      truckRate: 0.62,
      turnaround: 2,
    },
    {
      from: 'Refinery',
      to: 'Eastfield',
      demand: /* @__PURE__ */ gamma(5, 30_000),
      truckRate: 0.36,
      turnaround: 2,
    },
    {
      from: 'Refinery',
      to: 'Harbour',
      demand: /* @__PURE__ */ gamma(12, 20_000),
      truckRate: 0.22,
      turnaround: 1,
    },
  ],
  haulCost: 0.0004,
  days: 310,
  dispatch: 'rail-first',
  fee: { min: 0, max: 4_000, step: 200 },
  rate: { min: 0.0005, max: 0.0015, step: 0.00005 },
};
