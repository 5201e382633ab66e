import { numberIn, parse, wholeNumberIn } from '@raildeal/input';
import { lognormal } from '../demand/continuous.js';
import { empirical } from '../demand/empirical.js';
import { distributionOf } from '../demand/families.js';
import { roundWidth } from '../demand/profile.js';
import { ANALYSIS_LIMITS } from '../limits.js';
import { tabulateWith } from '../market/market.js';
import { tidy } from '../maths/numbers.js';
import { payoffs } from '../market/payoffs.js';
import { type Progress, runToEnd } from '../work/progress.js';
import { createRandom, type Random } from '../maths/random.js';
import { signedResponse } from '../market/response.js';
import { Ledger } from '../market/settlement.js';
import type { Contract, Payoffs, Scenario } from '../types.js';
import { futuresOf } from './futures.js';

export interface RiskOptions {
  /** How many times the whole contract period is played. 2,000 unless given. */
  runs?: number;
  seed?: string | number;
  /** The shipper's own choice unless given. */
  bogies?: number;
  /** The coefficient of variation of each day's rate, which is lognormal about its mean. Zero fixes the rate. */
  rateVolatility?: number;
  truckRateVolatility?: number;
  /**
   * The daily volumes, in order, that the demand was fitted to. With them the runs also allow for busy spells, drift
   * and the fit's own error. Without them every day is drawn independently from the scenario's demand.
   */
  history?: number[];
}

/** An amount over the whole contract period, across the runs. */
export interface Spread {
  /** From the model, not from the runs. */
  expected: number;
  mean: number;
  sd: number;
  min: number;
  /** The 5% quantile. */
  low: number;
  median: number;
  /** The 95% quantile. */
  high: number;
  max: number;
  chanceBelowZero: number;
  /** Each holds from < amount ≤ to. */
  bins: { from: number; to: number; probability: number }[];
}

export interface Risk extends Record<keyof Payoffs, Spread> {
  bogies: number;
  runs: number;
  days: number;
}

/** About this many days are played between two reports of progress: a few milliseconds' work. */
const CHUNK_DAYS = 20_000;

function spreadOf(amounts: number[], expected: number): Spread {
  const { mean, sd, quantile, survival } = empirical(amounts);
  const [min, max] = [quantile(0), quantile(1)];
  const width = roundWidth(Math.max((max - min) / 30, Math.abs(max) * 1e-6, 1e-12));
  const edge = (index: number): number => tidy(index * width);
  let index = Math.floor(min / width);
  if (edge(index) >= min) index--;
  const bins: Spread['bins'] = [];
  for (; edge(index) < max; index++) {
    const [from, to] = [edge(index), edge(index + 1)];
    bins.push({ from, to, probability: survival(from) - survival(to) });
  }
  const chanceBelowZero = amounts.filter((amount) => amount < 0).length / amounts.length;
  const [low, median, high] = [0.05, 0.5, 0.95].map(quantile);
  return { expected, mean, sd, min, low, median, high, max, chanceBelowZero, bins };
}

function dailyRate(mean: number, volatility: number, field: string, random: Random): () => number {
  parse(numberIn(0, ANALYSIS_LIMITS.volatility), volatility, field);
  if (volatility === 0) return () => mean;
  const variance = Math.log1p(volatility ** 2);
  const { sample } = lognormal(-variance / 2, Math.sqrt(variance));
  return () => mean * sample(random);
}

/**
 * Plays the contract period many times. It yields the share done after each chunk, so a caller can show progress,
 * and cancels by asking for no more. One seed gives the same daily volumes whatever the contract and the rates.
 */
export function* riskSteps(
  scenario: Scenario,
  contract: Contract,
  options: RiskOptions = {},
): Progress<Risk> {
  const { days } = scenario;
  const { runs = 2000, seed = 1, rateVolatility = 0, truckRateVolatility = 0 } = options;
  const mostRuns = Math.min(ANALYSIS_LIMITS.runs, Math.floor(ANALYSIS_LIMITS.simulatedDays / days));
  parse(wholeNumberIn(1, mostRuns), runs, 'runs');
  const demand = distributionOf(scenario.demand);
  const market = tabulateWith(scenario, demand);
  const bogies = options.bogies ?? signedResponse(market, contract, scenario.minSaving);
  parse(wholeNumberIn(0, scenario.maxBogies), bogies, 'bogies');

  const random = createRandom(seed, 'demand');
  const futures = options.history && futuresOf(scenario, demand, options.history, random);
  const rate = dailyRate(contract.rate, rateVolatility, 'rateVolatility', createRandom(seed, 'rate'));
  const truckRate = dailyRate(
    scenario.truckRate,
    truckRateVolatility,
    'truckRateVolatility',
    createRandom(seed, 'truck'),
  );
  const runsPerChunk = Math.ceil(CHUNK_DAYS / days);
  const periods: Payoffs[] = [];
  while (periods.length < runs) {
    const ledger = new Ledger(market, contract.fee, bogies);
    const nextDay = futures?.() ?? (() => demand.sample(random));
    for (let day = 0; day < days; day++) ledger.record(nextDay(), rate(), truckRate());
    periods.push(ledger.settlement());
    if (periods.length % runsPerChunk === 0) yield periods.length / runs;
  }

  const expected = payoffs(market, contract, bogies);
  const spread = (key: keyof Payoffs): Spread =>
    spreadOf(
      periods.map((period) => period[key] * days),
      expected[key] * days,
    );
  return {
    bogies,
    runs,
    days,
    railroadProfit: spread('railroadProfit'),
    shipperCost: spread('shipperCost'),
    shipperSaving: spread('shipperSaving'),
  };
}

/** `riskSteps`, run to its end. */
export function simulateRisk(scenario: Scenario, contract: Contract, options: RiskOptions = {}): Risk {
  return runToEnd(riskSteps(scenario, contract, options));
}
