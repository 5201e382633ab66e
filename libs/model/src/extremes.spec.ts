import {
  analyseResponse,
  contractMap,
  createRandom,
  demandProfile,
  distanceFromCliff,
  feeForAllocation,
  MODEL_LIMITS,
  outcomeOf,
  parseScenario,
  simulateRisk,
  tabulate,
  tornado,
} from './index.js';
import { nonFinite, pick } from './testing/scenarios.js';

const ends = ({ min, max }) => [min, max];
const pairs = (firsts, seconds, make) =>
  firsts.flatMap((first) => seconds.map((second) => make(first, second)));
const { mu, sigma, shape, weibullShape, size } = MODEL_LIMITS;
const volumes = [0, 5e-324, 1e-9, 1e12];

const simple = [
  ...pairs(ends(mu), ends(sigma), (mu, sigma) => ({ family: 'lognormal', mu, sigma })),
  ...pairs(ends(shape), ends(size), (shape, scale) => ({ family: 'gamma', shape, scale })),
  ...pairs(ends(weibullShape), ends(size), (shape, scale) => ({ family: 'weibull', shape, scale })),
  ...pairs(ends(shape), ends(shape), (alpha, beta) => ({ family: 'beta', alpha, beta, min: 0, max: 10 })),
  ...pairs([0, 1e12], ends(size), (mean, sd) => ({ family: 'normal', mean, sd })),
  ...ends(size).map((max) => ({ family: 'uniform', min: 0, max })),
  ...volumes.map((value) => ({ family: 'constant', value })),
  { family: 'empirical', values: volumes },
];
const mixed = {
  family: 'mixture',
  parts: simple.map((demand, index) => ({ weight: volumes[index % 4], demand })),
};

it.each([...simple, mixed].map((demand, index) => [demand.family, index, demand]))(
  'gives finite answers at the limits of %s demand (%d)',
  (_, index, demand) => {
    const random = createRandom('extremes', index);
    expect(nonFinite(demandProfile(demand))).toEqual([]);
    for (const tankCapacity of [1e-9, 1, 1e12]) {
      const truckRate = pick(random, [1e-9, 1, 1e9]);
      const scenario = parseScenario({
        demand,
        tankCapacity,
        truckRate,
        days: 5,
        maxBogies: pick(random, [1, 12]),
        haulCost: pick(random, [0, 0, 1e15]),
        fee: { step: truckRate * tankCapacity > 1e9 ? 1e12 : 0.01 },
        rate: { step: Math.max(1e-10, truckRate / 1000) },
      });
      const market = tabulate(scenario);
      const contract = { fee: pick(random, [0, 0, 1e15]), rate: pick(random, [0, truckRate / 2, 1e15]) };
      const map = contractMap(market, scenario);
      const answers = {
        map,
        response: analyseResponse(scenario, contract),
        allocation: feeForAllocation(scenario, contract.rate, 1),
        cliffs: distanceFromCliff(scenario, contract),
        tornado: tornado(scenario, contract),
        risk: simulateRisk(scenario, contract, { runs: 20, truckRateVolatility: 2 }),
      };
      expect(nonFinite(answers)).toEqual([]);
      if (map.optimal) expect(outcomeOf(market, map.optimal)).toMatchObject(map.optimal);
    }
  },
);
