import {
  demandFromSeasons,
  distanceFromCliff,
  figuresOf,
  figureValue,
  outcomeOf,
  parseScenario,
  replay,
  riskSteps,
  shipperCost,
  signedResponse,
  simulateRisk,
  sweep,
  tabulate,
  tornado,
  withFigure,
} from '../index.js';
import { seeds, smallCase, THAI, thaiWith, WORKED_CONTRACT } from '../testing/scenarios.js';

const both = parseScenario('thai-diesel-both');
const optimum = { fee: 0.88, rate: 0.4479 };

describe('the distance from the cliff', () => {
  it("is the exact fee range of the paper's example", () => {
    const { below, above } = distanceFromCliff(THAI, WORKED_CONTRACT).figures.fee;
    expect(below).toMatchObject({ distance: expect.closeTo(-159.44, 2), bogies: 17 });
    expect(above).toMatchObject({ distance: expect.closeTo(9.58, 2), bogies: 15 });
  });

  it('ends where the reservation changes, and no sooner', () => {
    for (const seed of seeds(40)) {
      const { scenario, random } = smallCase(seed);
      const contract = { fee: 2 * random(), rate: 0.4 * random() };
      const { outcome, figures } = distanceFromCliff(scenario, contract);
      for (const [figure, { value, below, above }] of Object.entries(figures)) {
        for (const edge of [below, above].filter(Boolean)) {
          const bogiesAt = (share) => {
            const moved = withFigure({ scenario, contract }, figure, value + share * edge.distance);
            return signedResponse(tabulate(moved.scenario), moved.contract, scenario.minSaving);
          };
          expect([0.5, 0.9999, 1.000001].map(bogiesAt)).toEqual([
            outcome.bogies,
            outcome.bogies,
            edge.bogies,
          ]);
        }
      }
    }
  });
});

describe('a tornado', () => {
  it('ranks the figures by what they do to profit', () => {
    const { bars, outcome } = tornado(both, optimum);
    const ranges = bars.map(({ profitRange }) => profitRange);
    expect(ranges).toEqual(ranges.toSorted((a, b) => b - a));
    expect(bars.find(({ figure }) => figure === 'bogieCost')).toMatchObject({
      low: { value: 1350, outcome: { railroadProfit: expect.closeTo(outcome.railroadProfit + 17 * 150, 6) } },
      profitRange: expect.closeTo(17 * 300, 6),
    });
  });
});

describe('a sweep', () => {
  it('holds the contract and also chooses it afresh', () => {
    const [low, present, high] = sweep(both, optimum, {
      figure: 'truckRate',
      from: 0.485,
      to: 0.495,
      points: 3,
    });
    expect([low.held.bogies, present.held.bogies]).toEqual([11, 17]);
    expect(present.optimal).toMatchObject(optimum);
    for (const { held, optimal } of [low, high])
      expect(optimal.railroadProfit).toBeGreaterThan(held.railroadProfit);
  });

  it('fixes a swept term and optimises the other', () => {
    const [point] = sweep(both, optimum, { figure: 'rate', from: 0.3169, to: 0.38, points: 2 });
    expect(point.optimal).toMatchObject({ fee: 3357.12, rate: 0.3169 });
  });

  it('takes whole fleets only', () => {
    expect(sweep(both, optimum, { figure: 'maxBogies', from: 1, to: 3 }).map(({ value }) => value)).toEqual([
      1, 2, 3,
    ]);
  });

  it.each(figuresOf(both))('starts from the present outcome when it moves %s', (figure) => {
    const from = figureValue({ scenario: both, contract: optimum }, figure) ?? 5000;
    const [first] = sweep(both, optimum, {
      figure,
      from,
      to: from + (figure === 'maxBogies' ? 1 : 0.1),
      points: 2,
    });
    expect(first.held).toEqual(outcomeOf(tabulate(both), optimum));
  });

  it.each([
    ['from', { figure: 'demand.sigma', from: 0, to: 1 }],
    ['to', { figure: 'fee', from: 0, to: -1 }],
    ['figure', { figure: 'demand.shape', from: 1, to: 2 }],
    ['points', { figure: 'fee', from: 1, to: 2, points: 1e9 }],
  ])('blames %s for a range it cannot take', (field, range) => {
    expect(() => sweep(both, optimum, range)).toThrow(expect.objectContaining({ field }));
  });
});

describe('risk', () => {
  const fixed = simulateRisk(both, WORKED_CONTRACT, { runs: 400 });
  const random = simulateRisk(both, WORKED_CONTRACT, {
    runs: 400,
    rateVolatility: 0.5,
    truckRateVolatility: 0.5,
  });

  it.each(['railroadProfit', 'shipperCost', 'shipperSaving'])('centres %s on its expectation', (side) => {
    for (const { mean, expected, sd, bins } of [fixed[side], random[side]]) {
      expect(Math.abs(mean - expected)).toBeLessThan((4 * sd) / 20);
      expect(bins.reduce((sum, { probability }) => sum + probability, 0)).toBeCloseTo(1, 9);
    }
    expect(random[side].sd).toBeGreaterThan(fixed[side].sd);
  });

  it('has no spread under constant demand', () => {
    const scenario = thaiWith({ demand: { family: 'constant', value: 99_000 } });
    const { shipperCost } = simulateRisk(scenario, WORKED_CONTRACT, { runs: 3 });
    expect([shipperCost.min, shipperCost.max]).toEqual(Array(2).fill(expect.closeTo(34_373.1 * 310, 4)));
  });

  it('reports rising progress on the way to the same answer', () => {
    const steps = riskSteps(both, WORKED_CONTRACT, { runs: 400 });
    const shares = [];
    let step = steps.next();
    for (; !step.done; step = steps.next()) shares.push(step.value);
    expect(shares).toEqual([1, 2, 3, 4, 5, 6].map((chunk) => (65 * chunk) / 400));
    expect(step.value).toEqual(fixed);
    expect(simulateRisk(both, WORKED_CONTRACT, { runs: 400, seed: 2 })).not.toEqual(fixed);
  });

  it('bounds the days it will play', () => {
    expect(() => simulateRisk(both, optimum, { runs: 70_000 })).toThrow(
      'runs must be a whole number from 1 to 64,516',
    );
  });
});

it('replays a history, beside the reservation that hindsight would choose', () => {
  const { bogies, realized, hindsight, days } = replay(THAI, WORKED_CONTRACT, [66_000, 99_000]);
  expect([bogies, hindsight.bogies]).toEqual([16, 3]);
  expect(days.map(({ tanksUsed }) => tanksUsed)).toEqual([2, 3]);
  expect(realized.shipperCost).toBeCloseTo(16_000 + 2.5 * 10_457.7, 6);
});

it('prices seasons as the sum of their days, equation (15)', () => {
  const seasons = [
    { days: 100, demand: THAI.demand },
    { days: 50, demand: { family: 'uniform', min: 0, max: 200_000 } as const },
  ];
  const periodCost = ({ days, demand }) =>
    days * shipperCost(tabulate(thaiWith({ demand })), WORKED_CONTRACT, 9).total;
  expect(periodCost(demandFromSeasons(seasons))).toBeCloseTo(
    periodCost(seasons[0]) + periodCost(seasons[1]),
    5,
  );
});
