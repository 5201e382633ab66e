import * as z from 'zod';
import { gridDecimals, isOnGrid, parseScenario, PRESETS, scenarioSchema, snapToGrid } from '../index.js';

const least = {
  demand: { family: 'lognormal', mu: 12.756, sigma: 0.488 },
  tankCapacity: 33_000,
  truckRate: 0.49,
  days: 310,
  maxBogies: 60,
};
const mixtureOf = (...demands) => ({
  family: 'mixture',
  parts: demands.map((demand) => ({ weight: 1, demand })),
});
const nested = (depth) => Array.from({ length: depth }).reduce((demand) => mixtureOf(demand), least.demand);
const history = (length) => ({ family: 'empirical', values: Array(length).fill(1) });

it('fills in the defaults, afresh each time', () => {
  expect(parseScenario({ ...least, truckRate: 2 }).rate.max).toBe(2);
  expect(parseScenario(least)).toEqual({
    ...least,
    bogieCost: 0,
    haulCost: 0,
    minSaving: 0,
    fee: { min: 0, step: 0.01 },
    rate: { min: 0, max: 0.49, step: 0.0001 },
  });
});

it.each(Object.keys(PRESETS))('takes the preset %s by name, and its own output as JSON', (name) => {
  expect(parseScenario(name)).toEqual(PRESETS[name].scenario);
  expect(parseScenario(JSON.parse(JSON.stringify(parseScenario(name))))).toEqual(PRESETS[name].scenario);
});

it.each(['thai', 'constructor', 7, null, []])('lists the presets when given %j', (input) => {
  expect(() => parseScenario(input)).toThrow('presets thai-diesel, thai-diesel-fee-only');
});

it.each([
  ['demand.sigma', 'from 0.000001 to 5', { demand: { ...least.demand, sigma: -1 } }],
  ['demand.sgima', 'not a known key', { demand: { family: 'lognormal', mu: 1, sgima: 1 } }],
  ['demand.family', 'one of lognormal, gamma', { demand: { family: 'cauchy' } }],
  ['demand.max', 'greater than min', { demand: { family: 'uniform', min: 5, max: 5 } }],
  [
    'demand.parts.1.demand.value',
    'from 0 to 1e12',
    { demand: mixtureOf(least.demand, { family: 'constant' }) },
  ],
  [
    'demand.parts',
    'weight above 0',
    { demand: { family: 'mixture', parts: [{ weight: 0, demand: least.demand }] } },
  ],
  ['demand.values', '1 to 50,000', { demand: history(50_001) }],
  ['demand', '50,000 empirical values in all', { demand: mixtureOf(history(30_000), history(30_000)) }],
  ['demand', 'at most 4 deep', { demand: nested(5) }],
  ['demand', 'at most 4 deep', { demand: nested(10_000) }],
  ['demand', '100 mixture parts', { demand: mixtureOf(...Array(101).fill(least.demand)) }],
  ['demand', 'is required', { demand: undefined }],
  ['bogiecost', 'not a known key', { bogiecost: 1 }],
  ['truckRate', 'must be a number', { truckRate: '0.49' }],
  ['truckRate', 'must be a number', { truckRate: NaN }],
  ['maxBogies', 'whole number from 1 to 2,000', { maxBogies: 2.5 }],
  ['fee', 'must be an object', { fee: 1000 }],
  ['fee.min', 'to the max, 1', { fee: { min: 2, max: 1 } }],
  ['rate.min', 'to the max, 0.49', { rate: { min: 0.5 } }],
  ['fee.step', 'no price to offer', { fee: { min: 1.001, max: 1.009 } }],
  ['rate.step', 'use 0.01 or more', { truckRate: 500_000 }],
  ['rate.step', 'decimal places', { rate: { step: 1 / 3 } }],
])('refuses scenario.%s: %s', (field, message, changes) => {
  expect(() => parseScenario({ ...least, ...changes })).toThrow(
    expect.objectContaining({ field: `scenario.${field}`, message: expect.stringContaining(message) }),
  );
});

it('accepts mixtures four deep', () => {
  expect(parseScenario({ ...least, demand: nested(4) }).demand).toEqual(nested(4));
});

it('describes both of its forms as JSON Schema', () => {
  const described = JSON.stringify(z.toJSONSchema(scenarioSchema, { io: 'input' }));
  expect(described).toContain('thai-diesel-both');
  expect(described).toContain('tankCapacity');
});

describe('a price grid', () => {
  const grid = { min: 0.105, max: 0.49, step: 0.0001 };

  it('holds the doubles that typing gives', () => {
    const typed = Array.from({ length: 3851 }, (_, index) => Number(`0.${1050 + index}`));
    for (const direction of ['down', 'up'] as const) {
      expect(typed.map((price) => snapToGrid(grid, price, direction))).toEqual(typed);
    }
    expect(typed.every((price) => isOnGrid(grid, price))).toBe(true);
    expect(snapToGrid(grid, 0.1 + 0.2, 'up')).toBe(0.3);
  });

  it('holds nothing between its steps or beyond its bounds', () => {
    expect([0.31695, 0.1049, 0.4901, -1, NaN, 1e300].filter((price) => isOnGrid(grid, price))).toEqual([]);
    expect([snapToGrid(grid, 0.31698, 'down'), snapToGrid(grid, 0.31692, 'up')]).toEqual([0.3169, 0.317]);
    expect([snapToGrid(grid, -5), snapToGrid({ min: 1, max: 11, step: 3 }, 99)]).toEqual([0.105, 9]);
  });

  it('is one price when min equals max, even off the steps', () => {
    const fixed = { min: 0.31695, max: 0.31695, step: 0.01 };
    expect([snapToGrid(fixed, 9), isOnGrid(fixed, 0.31695), gridDecimals(fixed)]).toEqual([0.31695, true, 5]);
  });
});
