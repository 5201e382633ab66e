import { createRandom } from '../maths/random.js';
import { parseNetwork } from '../network/layout.js';
import { pick, randomDemand, whole } from './scenarios.js';

/** A network small enough to try every reservation and tariff. Round numbers make ties common. */
export function smallNetwork(seed) {
  const random = createRandom('small network', seed);
  const limit = () => pick(random, [undefined, undefined, 0, ...[1, 2, 3, 4, 5, 6]]);
  const km = () => pick(random, [1, 2, 1 + random()]);
  const types = whole(random, 1, 3);
  const network = parseNetwork({
    wagons: ['a', 'b', 'c'].slice(0, types).map((name) => ({
      name,
      capacity: pick(random, [10, 15, 20, 8 + 20 * random()]),
      fleet: whole(random, 0, [9, 6, 3][types - 1]),
      cost: pick(random, [0, 0.5, 2 * random()]),
    })),
    legs: [
      { from: 'A', to: 'B', km: km(), maxWagons: limit() },
      { from: 'C', to: 'B', km: km(), maxWagons: limit() },
      { from: 'B', to: 'D', km: km(), maxWagons: limit() },
    ],
    lanes: Array.from({ length: whole(random, 1, 3) }, () => ({
      ...pick(
        random,
        ['AB', 'AC', 'DA', 'CD'].map(([from, to]) => ({ from, to })),
      ),
      demand: randomDemand(random),
      truckRate: pick(random, [1, 1, 0.5 + random()]),
      turnaround: pick(random, [1, 1, 2, 1.5]),
      maxWagons: pick(random, [undefined, undefined, undefined, 2]),
    })),
    haulCost: pick(random, [0, 0.05, 0.2 * random()]),
    dispatch: pick(random, ['rail-first', 'cheapest']),
    fee: pick(random, [
      { step: 2, max: 10 },
      { step: 1.5, min: 1, max: 8 },
      { step: 5 },
      { min: 1.23, max: 1.23 },
    ]),
    rate: pick(random, [
      { step: 0.1, max: 0.6 },
      { step: 0.15 },
      { step: 0.05, min: 0.1, max: 0.4 },
      { min: 0.21, max: 0.21 },
    ]),
  });
  return { random, network };
}

/** A synthetic network of the benchmark's size: a tree from one refinery, with up to about 20 wagons a day on a lane. */
export function largeNetwork(seed, changes = {}, { lanes = 20, plenty = 1 } = {}) {
  const random = createRandom('large network', seed);
  const km = [0];
  const legs = Array.from({ length: lanes }, (_, index) => {
    const from = index < 3 ? 0 : whole(random, Math.max(1, index - 6), index);
    const length = whole(random, 40, 160);
    km.push(km[from] + length);
    const maxWagons =
      random() < 0.5 ? Math.round(whole(random, 15, 45) * plenty * (index < 8 ? 3 : 1)) : undefined;
    return { from: `S${from}`, to: `S${index + 1}`, km: length, maxWagons };
  });
  return parseNetwork({
    wagons: [
      { name: 'small', capacity: 20_000, fleet: Math.round(6 * lanes * plenty), cost: 400 },
      { name: 'medium', capacity: 33_000, fleet: Math.round(5 * lanes * plenty), cost: 500 },
      { name: 'large', capacity: 45_000, fleet: Math.round(4 * lanes * plenty), cost: 600 },
    ],
    legs,
    lanes: legs.map(({ to }, index) => {
      const [mean, shape] = [100_000 + 350_000 * random(), 4 + 12 * random()];
      const gamma = { family: 'gamma', shape, scale: mean / shape };
      const lognormal = { family: 'lognormal', mu: Math.log(mean), sigma: shape ** -0.5 };
      const truckRate = Math.round(km[index + 1] * (1.2 + 0.6 * random()) + 40) / 1000;
      return {
        from: 'S0',
        to,
        demand: pick(random, [gamma, lognormal]),
        truckRate,
        turnaround: km[index + 1] > 300 ? 2 : 1,
      };
    }),
    haulCost: 0.0003,
    ...changes,
  });
}
