import { Refusal } from '@raildeal/input';
import { checkHistory } from '../analysis/level-error.js';
import { riskSteps } from '../analysis/risk.js';
import { breakEvenLoad, dayHaul } from '../dispatch/dispatch.js';
import { fitHistory } from '../fit/fit-history.js';
import { tabulate } from '../market/market.js';
import { meanOf, sumOf } from '../maths/numbers.js';
import { partOf, type Progress, runToEnd } from '../work/progress.js';
import { settle } from '../market/settlement.js';
import type { Demand, Scenario } from '../types.js';
import { type Quote, type QuoteOptions, quoteProgress } from './quote.js';
import { stressContract } from './stress.js';

/** A quote made from the days before `from`, and settled on the `days` that follow. Money is per day. */
export interface BackTestPeriod {
  /** The index in the history of the first day settled, and so the number of days fitted. */
  from: number;
  days: number;
  /** The later days' mean demand as a share of the earlier days', less 1. Null where those had none. */
  demandChange: number | null;
  quote: Quote | null;
  /** The band that held the railroad's profit 9 times in 10, by the earlier days. */
  low: number;
  high: number;
  /** On the later days, from the assumed shipper. */
  railroadProfit: number;
  shipperSaving: number;
  /** On the later days, from whichever doubted shipper pays least. To compare with the quote's `worstProfit`. */
  leastProfit: number;
}

export interface BackTest {
  periods: BackTestPeriod[];
  /** How many of the periods with a quote fell under, within and over their band. */
  below: number;
  within: number;
  above: number;
}

export const BACK_TEST_LIMITS = { leastDays: 56, periods: 8, runs: 1000 } as const;

/** The last two thirds of the history, in periods of whole weeks no longer than the contract; at most the latest eight. */
function periodsOf(length: number, contractDays: number): { from: number; days: number }[] {
  const room = length - Math.max(BACK_TEST_LIMITS.leastDays / 2, Math.ceil(length / 3));
  const days = Math.min(contractDays, 7 * Math.max(2, Math.floor(room / 4 / 7)));
  const count = Math.min(BACK_TEST_LIMITS.periods, Math.floor(room / days));
  return Array.from({ length: count }, (_, index) => ({ from: length - (count - index) * days, days }));
}

/** The earlier days, treated as the analyst treated the whole history: as they are, or by the same family, or else by the best. */
function refitted({ demand, tankCapacity }: Scenario, earlier: number[]): Demand {
  if (demand.family === 'empirical') return { family: 'empirical', values: earlier };
  const { family } = demand.family === 'mixture' ? demand.parts[demand.parts.length - 1].demand : demand;
  const wholeLoads = tankCapacity === 1 && earlier.every(Number.isInteger);
  const { fits } = fitHistory(
    earlier.map((value) => ({ value })),
    { wholeLoads },
  );
  return (fits.find((fit) => fit.family === family) ?? fits[0]).demand;
}

function leastProfitOn(later: number[], scenario: Scenario, quote: Quote, options: QuoteOptions): number {
  const { tankCapacity, bogieCost, haulCost } = scenario;
  const profits = stressContract(scenario, quote, options.doubts).shippers.flatMap((shipper) =>
    [shipper.fewestBogies, shipper.worstBogies, shipper.mostBogies].map((bogies) => {
      const theta = breakEvenLoad(shipper.dispatch, quote.rate, shipper.truckRate);
      const run =
        sumOf(later, (volume) => dayHaul(volume, tankCapacity, bogies, theta).capacityRun) / later.length;
      return (quote.fee - bogieCost) * bogies + (quote.rate - haulCost / tankCapacity) * run;
    }),
  );
  return Math.min(...profits);
}

function* testPeriod(
  scenario: Scenario,
  earlier: number[],
  later: number[],
  options: QuoteOptions,
): Progress<BackTestPeriod> {
  const days = later.length;
  const known = { ...scenario, days, demand: refitted(scenario, earlier) };
  const [before, after] = [earlier, later].map(meanOf);
  const period = { from: earlier.length, days, demandChange: before > 0 ? after / before - 1 : null };
  const quote = yield* partOf(quoteProgress(known, options), 0, 2);
  if (!quote)
    return { ...period, quote, low: 0, high: 0, railroadProfit: 0, shipperSaving: 0, leastProfit: 0 };

  const { bogies } = quote;
  const risk = yield* partOf(
    riskSteps(known, quote, { bogies, history: earlier, runs: BACK_TEST_LIMITS.runs }),
    1,
    2,
  );
  const { railroadProfit, shipperSaving } = settle(tabulate(known), quote, bogies, later);
  return {
    ...period,
    quote,
    low: risk.railroadProfit.low / days,
    high: risk.railroadProfit.high / days,
    railroadProfit,
    shipperSaving,
    leastProfit: leastProfitOn(later, known, quote, options),
  };
}

/** `backTest`, yielding the share done. */
export function* backTestProgress(
  scenario: Scenario,
  history: number[],
  options: QuoteOptions = {},
): Progress<BackTest> {
  checkHistory(history);
  if (history.length < BACK_TEST_LIMITS.leastDays) {
    const message = `history needs at least ${BACK_TEST_LIMITS.leastDays} days for a back-test, and has ${history.length}.`;
    throw new Refusal('invalid', message, 'history');
  }
  const planned = periodsOf(history.length, scenario.days);
  const periods: BackTestPeriod[] = [];
  for (const [index, { from, days }] of planned.entries()) {
    const work = testPeriod(scenario, history.slice(0, from), history.slice(from, from + days), options);
    periods.push(yield* partOf(work, index, planned.length));
  }
  const places = periods.filter(({ quote }) => quote).map(placeInBand);
  const count = (place: string): number => places.filter((each) => each === place).length;
  return { periods, below: count('below'), within: count('within'), above: count('above') };
}

export function placeInBand({ low, high, railroadProfit }: BackTestPeriod): 'below' | 'within' | 'above' {
  const rounding = 1e-9 * Math.abs(railroadProfit);
  return railroadProfit < low - rounding ? 'below' : railroadProfit > high + rounding ? 'above' : 'within';
}

/** Rolls through daily volumes, in order: each period is quoted from the days before it alone, and then settled. */
export function backTest(scenario: Scenario, history: number[], options: QuoteOptions = {}): BackTest {
  return runToEnd(backTestProgress(scenario, history, options));
}
