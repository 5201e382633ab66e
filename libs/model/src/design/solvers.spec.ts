import {
  bestResponse,
  contractMap,
  coordinatingContracts,
  firstBest,
  isOnGrid,
  optimalContract,
  outcomeOf,
  parseScenario,
  payoffs,
  profitFrontier,
  robustContract,
  solveFor,
  tabulate,
} from '../index.js';
import { tieTolerance } from '../market/payoffs.js';
import { everyContract, highest, pick, randomDemand, seeds, smallCase, whole } from '../testing/scenarios.js';

function dealsOf(market, scenario) {
  return everyContract(scenario).map((contract) => {
    const bogies = bestResponse(market, contract);
    const { railroadProfit, shipperSaving } = payoffs(market, contract, bogies);
    return { fee: contract.fee, rate: contract.rate, bogies, railroadProfit, shipperSaving };
  });
}

// In case 1648 the shipper's best contract earns the railroad barely more than a tie.
const cases = [...seeds(150), 1648].map((seed) => {
  const { scenario, market, random } = smallCase(seed);
  const deals = dealsOf(market, scenario);
  const signed = deals.filter((deal) => deal.bogies > 0 && deal.shipperSaving >= scenario.minSaving);
  const profitable = signed.filter(({ railroadProfit }) => railroadProfit > tieTolerance(market));
  return { seed, scenario, market, random, signed, profitable };
});

const profitOf = (deal) => deal.railroadProfit;

const faults = [];
afterEach(() => expect(faults.splice(0)).toEqual([]));

/** The solver's answer is a grid contract that keeps its promise, and none of `rivals` scores more. */
function expectBest(found, rivals, scoreOf, { seed, scenario, market }) {
  const outcome = found && outcomeOf(market, found);
  const checks = {
    'there is a deal just when a rival is one': (found !== null) === rivals.length > 0,
    ...(found && {
      'it scores the most': Math.abs(scoreOf(found) - highest(rivals.map(scoreOf))) < 5e-8,
      'it is a rival': rivals.some(({ fee, rate }) => fee === found.fee && rate === found.rate),
      'it is on the grid': isOnGrid(scenario.fee, found.fee) && isOnGrid(scenario.rate, found.rate),
      'it keeps its promise': Object.keys(found).every((key) => Object.is(found[key], outcome[key])),
    }),
  };
  for (const [check, holds] of Object.entries(checks)) if (!holds) faults.push({ seed, check, found });
}

describe('against every contract of the grid', () => {
  it('finds the most profit', () => {
    for (const each of cases)
      expectBest(optimalContract(each.market, each.scenario), each.profitable, profitOf, each);
  });

  it('finds the best contract for exactly y bogies', () => {
    for (const each of cases) {
      const deals = each.signed;
      for (let bogies = 1; bogies <= each.scenario.maxBogies; bogies++) {
        const found = solveFor(each.market, each.scenario, { kind: 'bogies', bogies });
        expectBest(
          found,
          deals.filter((deal) => deal.bogies === bogies),
          profitOf,
          each,
        );
      }
    }
  });

  it('finds the best contract for a promised saving', () => {
    for (const each of cases) {
      const saving = whole(each.random, 0, 15);
      const found = solveFor(each.market, each.scenario, { kind: 'saving', saving });
      expectBest(
        found,
        each.profitable.filter((deal) => deal.shipperSaving >= saving),
        profitOf,
        each,
      );
    }
  });

  it('finds the Nash bargain', () => {
    for (const each of cases) {
      const deals = each.profitable;
      for (const power of [0, 0.5, each.random(), 1]) {
        const product = (deal) =>
          deal.railroadProfit ** power * (deal.shipperSaving - each.scenario.minSaving) ** (1 - power);
        expectBest(solveFor(each.market, each.scenario, { kind: 'bargain', power }), deals, product, each);
      }
    }
  });

  it('finds the two ends of the coordinating contracts', () => {
    for (const each of cases) {
      const { bogies } = firstBest(each.market);
      const deals = each.profitable.filter((deal) => deal.bogies === bogies);
      const { bestForRailroad, bestForShipper } = coordinatingContracts(each.market, each.scenario);
      expectBest(bestForRailroad, deals, profitOf, each);
      expectBest(bestForShipper, deals, (deal) => deal.shipperSaving, each);
    }
  });

  it('traces a frontier that no contract beats for both sides', () => {
    for (const each of cases) {
      const deals = each.profitable;
      const frontier = profitFrontier(each.market, each.scenario, 6);
      expectBest(frontier[0] ?? null, deals, profitOf, each);
      expectBest(frontier.at(-1) ?? null, deals, (deal) => deal.shipperSaving, each);
      for (const point of frontier) {
        expectBest(
          point,
          deals.filter((deal) => deal.shipperSaving >= point.shipperSaving),
          profitOf,
          each,
        );
        const asProfitable = deals.filter((deal) => deal.railroadProfit >= point.railroadProfit - 1e-10);
        expectBest(point, asProfitable, (deal) => deal.shipperSaving, each);
      }
    }
  });

  it.each(['expected', 'worst-case'] as const)(
    'finds the best %s profit over several shippers',
    (objective) => {
      for (const { seed, scenario, random } of cases) {
        const shippers = seeds(whole(random, 1, 4)).map((index) => ({
          probability: whole(random, 1, 4),
          truckRate: scenario.truckRate * (index === 0 ? 1 : pick(random, [1, 0.9, 0.6])),
          demand: pick(random, [scenario.demand, randomDemand(random)]),
        }));
        const total = shippers.reduce((sum, { probability }) => sum + probability, 0);
        const profits = shippers.map(({ truckRate, demand }) =>
          dealsOf(tabulate({ ...scenario, truckRate, demand }), scenario).map((deal) =>
            deal.shipperSaving >= scenario.minSaving ? deal.railroadProfit : 0,
          ),
        );
        const scoreOf = (each) =>
          objective === 'expected'
            ? each.reduce((sum, profit, index) => sum + (profit * shippers[index].probability) / total, 0)
            : Math.min(...each);
        const best = Math.max(
          0,
          highest(profits[0].map((_, index) => scoreOf(profits.map((row) => row[index])))),
        );
        const informed = scoreOf(profits.map((row) => Math.max(0, highest(row))));

        const { optimal, costOfNotKnowing } = robustContract(scenario, shippers, objective);
        const score = (objective === 'expected' ? optimal?.expectedProfit : optimal?.worstProfit) ?? 0;
        expect({ seed, score }).toEqual({ seed, score: expect.closeTo(best, 7) });
        expect(costOfNotKnowing).toBeCloseTo(informed - best, 7);
      }
    },
  );
});

describe('the contract map', () => {
  const areaOf = (corners) =>
    corners.reduce((sum, { fee, rate }, index) => {
      const next = corners[(index + 1) % corners.length];
      return sum + (fee * next.rate - next.fee * rate) / 2;
    }, 0);

  it('tiles the plane with regions, each of one best response', () => {
    for (const { seed, scenario, market } of cases) {
      const { box, regions } = contractMap(market, scenario);
      const area = regions.reduce((sum, { corners }) => sum + areaOf(corners), 0);
      expect(area).toBeCloseTo(box.fee[1] * box.rate[1], 7);
      for (const { bogies, corners } of regions.filter(({ corners }) => areaOf(corners) > 1e-8)) {
        const centre = (term) => corners.reduce((sum, corner) => sum + corner[term], 0) / corners.length;
        if (bestResponse(market, { fee: centre('fee'), rate: centre('rate') }) !== bogies)
          faults.push({ seed, bogies });
      }
    }
  });
});

describe('several shippers', () => {
  const scenario = parseScenario('thai-diesel-both');

  it('shows what the optimum for one truck rate loses at a lower one', () => {
    const design = robustContract(
      scenario,
      [{ probability: 1 }, { probability: 1, truckRate: 0.485 }],
      'expected',
    );
    expect(design.naive.outcomes.map(({ bogies }) => bogies)).toEqual([17, 11]);
    expect(design.optimal.expectedProfit).toBeGreaterThan(design.naive.expectedProfit);
  });

  it("does not take the scenario's truck rate for a cap on a shipper whose trucks cost more", () => {
    const { optimal } = robustContract(scenario, [{ probability: 1, truckRate: 0.7 }], 'expected');
    expect(optimal.rate).toBeGreaterThan(0.49);
  });

  it('refuses an empty list', () => {
    expect(() => robustContract(scenario, [], 'expected')).toThrow('shippers must list 1 to 20');
  });
});
