import {
  analyseResponse,
  backTestProgress,
  type Cliffs,
  type Contract,
  coordinatingContracts,
  type Doubts,
  distanceFromCliff,
  type Figure,
  type Market,
  profitFrontier,
  type Replay,
  replay,
  riskSteps,
  robustContract,
  type Scenario,
  type Situation,
  solveFor,
  stressContract,
  sweep,
  type SweepPoint,
  tabulate,
  type Terms,
  tornado,
} from '@raildeal/model';
import { fitStudyHistory, type StudySettings, sweepRangeOf } from '@raildeal/protocol';
import { quoteAndOptimum, worstProfitMap } from '../quote/quoting.js';

interface RunningTotal {
  day: number;
  railroadProfit: number;
  shipperSaving: number;
}

/** A long history's days are thinned to this many points of the running totals. */
const PATH_POINTS = 400;

function replayPath(
  scenario: Scenario,
  contract: Contract,
  values: number[],
): Omit<Replay, 'days'> & { path: RunningTotal[] } {
  const { days, ...totals } = replay(scenario, contract, values);
  const running = { day: 0, railroadProfit: 0, shipperSaving: 0 };
  const stride = Math.ceil(days.length / PATH_POINTS);
  const path = [{ ...running }];
  for (const { railroadProfit, shipperSaving } of days) {
    running.day += 1;
    running.railroadProfit += railroadProfit;
    running.shipperSaving += shipperSaving;
    if (running.day % stride === 0 || running.day === days.length) path.push({ ...running });
  }
  return { ...totals, path };
}

function sweepAsAsked(
  scenario: Scenario,
  contract: Contract,
  asked: StudySettings['sweep'],
): { figure: Figure; points: SweepPoint[] } {
  const range = sweepRangeOf({ scenario, contract }, asked);
  return { figure: range.figure, points: sweep(scenario, contract, range) };
}

/** Lets a solver that takes a market take a scenario. */
function tabulated<Rest extends unknown[], Result>(
  solver: (market: Market, terms: Terms, ...rest: Rest) => Result,
): (scenario: Scenario, ...rest: Rest) => Result {
  return (scenario, ...rest) => solver(tabulate(scenario), scenario, ...rest);
}

/** Whatever may take longer than a frame. A generator reports its progress. */
export const ANALYSES = {
  quote: quoteAndOptimum,
  stress: stressContract,
  worstMap: worstProfitMap,
  backTest: backTestProgress,
  coordinating: tabulated(coordinatingContracts),
  solve: tabulated(solveFor),
  frontier: tabulated(profitFrontier),
  response: analyseResponse,
  cliffs: distanceFromCliff,
  compared: (situations: Situation[], doubts: Doubts): { cliffs: Cliffs; worstProfit: number }[] =>
    situations.map(({ scenario, contract }) => ({
      cliffs: distanceFromCliff(scenario, contract),
      worstProfit: stressContract(scenario, contract, doubts).worstProfit,
    })),
  tornado,
  sweep: sweepAsAsked,
  robust: robustContract,
  risk: riskSteps,
  replay: replayPath,
  fit: fitStudyHistory,
};

export type AnalysisName = keyof typeof ANALYSES;
export type Inputs<Name extends AnalysisName> = Parameters<(typeof ANALYSES)[Name]>;
export type Answer<Name extends AnalysisName> =
  ReturnType<(typeof ANALYSES)[Name]> extends Generator<number, infer Last, void>
    ? Last
    : ReturnType<(typeof ANALYSES)[Name]>;

export type Report =
  { progress: number } | { answer: unknown } | { error: { message: string; field?: string } };
