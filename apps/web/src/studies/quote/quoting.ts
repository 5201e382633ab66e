import { Refusal } from '@raildeal/input';
import {
  type CappedContract,
  type Doubts,
  optimalContract,
  type PriceBox,
  type Progress,
  type QuoteOptions,
  quoteProgress,
  type Scenario,
  type Stress,
  StressTest,
  tabulate,
} from '@raildeal/model';

export interface Stressed {
  contract: CappedContract;
  stress: Stress;
}

export interface Quoted {
  quote: Stressed | null;
  optimum: Stressed | null;
  /** The optimum sets prices alone. Where they are bounded, a cap can earn more. */
  capBeatsOptimum?: boolean;
  /** Why the optimum could not be found. The quote, on its rounder steps, may still be. */
  optimumFault?: string;
}

export function* quoteAndOptimum(scenario: Scenario, options: QuoteOptions): Progress<Quoted> {
  const test = new StressTest(scenario, options.doubts);
  const stressed = (found: CappedContract | null): Stressed | null =>
    found && { contract: { fee: found.fee, rate: found.rate, cap: found.cap }, stress: test.of(found) };
  const quote = stressed(yield* quoteProgress(scenario, options));
  try {
    const optimum = optimalContract(tabulate(scenario), scenario);
    const capBeatsOptimum =
      (quote?.stress.assumed.railroadProfit ?? 0) > (optimum?.railroadProfit ?? 0) * (1 + 1e-9);
    return { quote, optimum: stressed(optimum), capBeatsOptimum };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { quote, optimum: null, optimumFault: error.message };
  }
}

const MAP_CELLS = { across: 96, up: 64 };

/** The worst profit at the middle of each cell of a box of prices, in rows from the lowest rate. */
export function* worstProfitMap(
  scenario: Scenario,
  doubts: Doubts,
  cap: number | undefined,
  { fee, rate }: PriceBox,
): Progress<number[][]> {
  const test = new StressTest(scenario, doubts);
  const middles = ([from, to]: [number, number], count: number): number[] =>
    Array.from({ length: count }, (_, cell) => from + ((to - from) * (cell + 0.5)) / count);
  const rows: number[][] = [];
  for (const price of middles(rate, MAP_CELLS.up)) {
    rows.push(
      middles(fee, MAP_CELLS.across).map((each) => test.worstProfit({ fee: each, rate: price, cap })),
    );
    yield rows.length / MAP_CELLS.up;
  }
  return rows;
}
