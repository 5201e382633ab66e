import { listOf, numberIn, parse } from '@raildeal/input';
import * as z from 'zod';
import { type Dispatch, DISPATCH_RULES } from '../dispatch/dispatch.js';
import { tidy } from '../maths/numbers.js';

/** The ways in which the real shipper may differ from the assumed one. */
export interface Doubts {
  /** Trucks may cost this share less, or more. */
  truckRate: number;
  /** Every day's demand may be this share lower, or higher. */
  demand: number;
  dispatch: Dispatch[];
  /** It may take any reservation whose saving is within this share of its all-truck bill of its best. */
  indifference: number;
}

/** One combination of the doubts. The first two are factors on the scenario's figures. */
export interface DoubtedShipper {
  truckRate: number;
  demand: number;
  dispatch: Dispatch;
}

export const LARGEST_DOUBT = 0.95;

export const DEFAULT_DOUBTS: Doubts = {
  truckRate: 0.02,
  demand: 0.05,
  dispatch: ['rail-first', 'cheapest'],
  indifference: 0.001,
};

/** The paper's shipper, and no other. */
export const NO_DOUBTS: Doubts = { truckRate: 0, demand: 0, dispatch: ['rail-first'], indifference: 0 };

function buildDoubtsSchema(): z.ZodType<Doubts, Partial<Doubts>> {
  const share = (key: 'truckRate' | 'demand' | 'indifference', meaning: string) =>
    numberIn(0, LARGEST_DOUBT).default(DEFAULT_DOUBTS[key]).describe(meaning);
  return z
    .strictObject({
      truckRate: share('truckRate', 'Trucks may cost this share less or more: 0.02 is 2%.'),
      demand: share('demand', 'Demand may be this share lower or higher.'),
      dispatch: listOf(z.enum(DISPATCH_RULES), 1, DISPATCH_RULES.length).default(() => [...DISPATCH_RULES]),
      indifference: share(
        'indifference',
        'Savings within this share of the all-truck bill are all the same to it.',
      ),
    })
    .meta({ id: 'Doubts' });
}

/** Fills in the default of each doubt that is left out. */
export const doubtsSchema = /* @__PURE__ */ buildDoubtsSchema();

export function parseDoubts(input: Partial<Doubts> = {}): Doubts {
  return parse(doubtsSchema, input, 'doubts');
}

/** The doubts that are not 0. There is always a rule of dispatch. */
export function doubtsInForce(doubts: Doubts): (keyof Doubts)[] {
  return (['truckRate', 'demand', 'dispatch', 'indifference'] as const).filter((doubt) => doubts[doubt]);
}

const factorsOf = (share: number): number[] => (share === 0 ? [1] : [tidy(1 - share), 1, tidy(1 + share)]);

/** Every combination, once: 18 by default. */
export function doubtedShippers(doubts: Doubts): DoubtedShipper[] {
  return DISPATCH_RULES.filter((rule) => doubts.dispatch.includes(rule)).flatMap((dispatch) =>
    factorsOf(doubts.truckRate).flatMap((truckRate) =>
      factorsOf(doubts.demand).map((demand) => ({ truckRate, demand, dispatch })),
    ),
  );
}
