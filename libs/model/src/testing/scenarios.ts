import { createRandom, parseScenario, tabulate, type Demand, type Random } from '../index.js';

export const THAI = parseScenario('thai-diesel');
export const WORKED_CONTRACT = { fee: 1000, rate: 0.3169 };

export const thaiWith = (changes) => parseScenario({ ...THAI, ...changes });

export const pick = <Item>(random: Random, items: Item[]) => items[Math.floor(random() * items.length)];
export const whole = (random, min, max) => min + Math.floor(random() * (max - min + 1));

/** Any family, with volumes of about 10 to 80. Round numbers make ties common. */
export function randomDemand(random, nested = false): Demand {
  const size = pick(random, [10 * whole(random, 1, 6), 10 + 50 * random()]);
  const shape = 0.5 + 8 * random();
  const makers: (() => Demand)[] = [
    () => ({ family: 'lognormal', mu: Math.log(size), sigma: 0.01 + random() }),
    () => ({ family: 'gamma', shape, scale: size / shape }),
    () => ({ family: 'weibull', shape, scale: size }),
    () => ({ family: 'beta', alpha: shape, beta: 0.5 + 4 * random(), min: size / 4, max: 2 * size }),
    () => ({ family: 'uniform', min: pick(random, [0, size]), max: 2 * size }),
    () => ({ family: 'normal', mean: size, sd: size * (0.02 + random()) }),
    () => ({ family: 'constant', value: size }),
    () => ({ family: 'empirical', values: Array.from({ length: 5 }, () => 5 * whole(random, 0, 16)) }),
  ];
  const part = () => ({ weight: whole(random, 1, 5), demand: randomDemand(random, true) });
  return !nested && random() < 0.2 ? { family: 'mixture', parts: [part(), part()] } : pick(random, makers)();
}

/** A scenario whose price grid is small enough to try every contract. */
export function smallCase(seed) {
  const random = createRandom('small case', seed);
  const scenario = parseScenario({
    demand: randomDemand(random),
    tankCapacity: 10,
    truckRate: pick(random, [1, 0.7, 0.5 + random()]),
    days: 30,
    maxBogies: whole(random, 1, 16),
    bogieCost: pick(random, [0, 0.5, 3 * random()]),
    haulCost: pick(random, [0, 2, 4 * random()]),
    minSaving: pick(random, [0, 0, whole(random, 1, 10), 10 * random()]),
    fee: {
      step: pick(random, [0.1, 0.25, 0.3, 2]),
      ...pick(random, [
        {},
        {},
        {},
        { min: 0.55 },
        { max: 2.05 },
        { min: 0, max: 0 },
        { min: 1.234, max: 1.234 },
      ]),
    },
    rate: {
      step: pick(random, [0.01, 0.02, 0.03, 0.2]),
      ...pick(random, [{}, {}, {}, { min: 0.205 }, { max: 0.41 }, { max: 1.6 }, { min: 0.333, max: 0.333 }]),
    },
  });
  return { random, scenario, market: tabulate(scenario) };
}

export const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

function pricesOf({ min, max = Infinity, step }, highest) {
  if (min === max) return [min];
  const prices = seeds(Math.ceil(highest / step) + 2).map((index) => Number((index * step).toFixed(6)));
  return prices.filter((price) => price >= min && price <= max);
}

/** Every grid contract, up to prices that nobody pays. */
export function everyContract(scenario) {
  const rates = pricesOf(scenario.rate, scenario.truckRate);
  const fees = pricesOf(scenario.fee, scenario.truckRate * scenario.tankCapacity);
  return fees.flatMap((fee) => rates.map((rate) => ({ fee, rate })));
}

export const highest = (values) => values.reduce((most, value) => Math.max(most, value), -Infinity);

/** The path of every number that JSON could not carry. */
export function nonFinite(value, path = '') {
  if (typeof value === 'number') return Number.isFinite(value) ? [] : [path];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => nonFinite(inner, `${path}.${key}`));
}
