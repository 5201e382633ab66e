import { numberWithin, parse, Refusal } from '@raildeal/input';
import * as z from 'zod';
import type { Dispatch } from '../dispatch/dispatch.js';
import { MODEL_LIMITS } from '../limits.js';
import { powerOfTenUpTo, sumOf } from '../maths/numbers.js';
import { decimalsOf, PriceLadder } from '../scenario/price-grid.js';
import { runToEnd, type Progress } from '../work/progress.js';
import type { Contract, PriceGrid, Scenario } from '../types.js';
import type { Doubts } from './doubts.js';
import { type Candidate, QuoteSearch } from './quote-search.js';
import { reactionOf, StressTest } from './stress.js';

export interface Quote extends Contract {
  cap: number;
  worstProfit: number;
  /** These three are as assumed. */
  railroadProfit: number;
  shipperSaving: number;
  bogies: number;
}

export interface QuoteOptions {
  doubts?: Partial<Doubts>;
  /** Prices are multiples of these. `roundSteps` unless given. */
  steps?: Partial<Contract>;
  /** False puts the whole fleet on offer. */
  allowCap?: boolean;
  /** The least that the shipper must save a day, as assumed. */
  promisedSaving?: number;
  /** The assumed shipper's rule: the paper's `rail-first` unless given. */
  dispatch?: Dispatch;
}

/** What one search may take: about a minute, for the largest scenarios on fine steps. */
const SEARCH_LIMITS = { rates: 1e6, rows: 3e9, rowsPerStepHauled: 10 };

function buildStepsSchema(): z.ZodType<Partial<Contract>, Partial<Contract>> {
  const step = numberWithin(MODEL_LIMITS.step)
    .refine((value) => decimalsOf(value) <= MODEL_LIMITS.stepDecimals, {
      error: `must have at most ${MODEL_LIMITS.stepDecimals} decimal places`,
    })
    .optional();
  return z.strictObject({ fee: step, rate: step });
}

export const quoteStepsSchema = /* @__PURE__ */ buildStepsSchema();

/** The powers of ten at or below tκ/1000 and t/100, and no finer than the scenario's own steps. */
export function roundSteps(
  { truckRate, tankCapacity, fee, rate }: Scenario,
  given: Partial<Contract> = {},
): Contract {
  return {
    fee: given.fee ?? Math.max(fee.step, powerOfTenUpTo((truckRate * tankCapacity) / 1000)),
    rate: given.rate ?? Math.max(rate.step, powerOfTenUpTo(truckRate / 100)),
  };
}

/** No shipper pays `prohibitive`, so the ladder stops there. */
function ladderOf({ min, max = Infinity }: PriceGrid, step: number, prohibitive: number): PriceLadder {
  return new PriceLadder({
    min,
    max: min === max ? max : Math.min(max, Math.max(prohibitive, min + step)),
    step,
  });
}

function tooFine(term: keyof Contract): Refusal {
  const field = `steps.${term}`;
  return new Refusal(
    'too-large',
    `${field} is too fine to search exactly. Make it ten times larger, or narrow the scenario's bounds.`,
    field,
  );
}

/** Each index once, far apart at first, so that a good contract is known early and rules most rates out. */
function* coarseToFine(first: number, last: number): Generator<number> {
  const count = last - first + 1;
  for (let stride = 2 ** Math.floor(Math.log2(count)); stride >= 1; stride /= 2) {
    for (let place = stride; place <= count; place += 2 * stride) yield last + 1 - place;
  }
}

function* search(
  scenario: Scenario,
  options: QuoteOptions,
  everyCap: boolean,
): Progress<(cap: number) => Quote | null> {
  const { truckRate, tankCapacity, maxBogies } = scenario;
  const steps = roundSteps(scenario, parse(quoteStepsSchema, options.steps ?? {}, 'steps'));
  const promisedSaving = parse(
    numberWithin(MODEL_LIMITS.money),
    options.promisedSaving ?? 0,
    'promisedSaving',
  );
  const test = new StressTest(scenario, options.doubts, options.dispatch);
  const fees = ladderOf(scenario.fee, steps.fee, truckRate * tankCapacity);
  const rates = ladderOf(scenario.rate, steps.rate, truckRate);
  if (fees.last > MODEL_LIMITS.feeSteps) throw tooFine('fee');
  const count = rates.last - rates.first + 1;
  if (count > SEARCH_LIMITS.rates || rates.last > MODEL_LIMITS.feeSteps) throw tooFine('rate');
  if (count < 1 || fees.last < fees.first) return () => null;

  const firstCap = options.allowCap === false ? maxBogies : 1;
  const searcher = new QuoteSearch(test, fees, { firstCap, promisedSaving, everyCap });
  let done = 0;
  for (const index of coarseToFine(rates.first, rates.last)) {
    searcher.searchRate(rates.price(index));
    const hauled = sumOf(test.shippers, (shipper) => shipper.stepsHauled);
    if (searcher.rows + SEARCH_LIMITS.rowsPerStepHauled * hauled > SEARCH_LIMITS.rows) throw tooFine('rate');
    yield ++done / count;
  }
  return (cap) => describe(test, searcher.best[cap]);
}

function describe(test: StressTest, candidate: Candidate | null): Quote | null {
  if (!candidate) return null;
  const { fee, rate, cap } = candidate;
  const { railroadProfit, shipperSaving, bogies } = reactionOf(test.assumed, candidate, 0);
  return { fee, rate, cap, worstProfit: test.worstProfit(candidate), railroadProfit, shipperSaving, bogies };
}

/** `quoteContract`, yielding the share done. A caller cancels by asking for no more. */
export function* quoteProgress(scenario: Scenario, options: QuoteOptions = {}): Progress<Quote | null> {
  return (yield* search(scenario, options, false))(scenario.maxBogies);
}

/** The round prices and the cap with the greatest worst profit, or null where that is not positive. */
export function quoteContract(scenario: Scenario, options: QuoteOptions = {}): Quote | null {
  return runToEnd(quoteProgress(scenario, options));
}

/** Item y is the quote of a railroad that has only y bogies, for y = 0 … maxBogies. */
export function quotesByCap(
  scenario: Scenario,
  options: Omit<QuoteOptions, 'allowCap'> = {},
): (Quote | null)[] {
  const quoteAt = runToEnd(search(scenario, options, true));
  return Array.from({ length: scenario.maxBogies + 1 }, (_, cap) => quoteAt(cap));
}
