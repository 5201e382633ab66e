import {
  analyseResponse,
  type Contract,
  coordinatingContracts,
  designContract,
  distanceFromCliff,
  fitHistory,
  type Goal,
  profitFrontier,
  replay,
  riskSteps,
  robustContract,
  type Scenario,
  type Situation,
  solveFor,
  sweep,
  tabulate,
  tornado,
} from '@raildeal/model';
import { type StudyHistory, type StudySettings, sweepRangeOf } from '@raildeal/protocol';

/** Whatever may take longer than a frame. A generator reports its progress. */
export const ANALYSES = {
  design: (scenario: Scenario) => designContract(tabulate(scenario), scenario),
  coordinating: (scenario: Scenario) => coordinatingContracts(tabulate(scenario), scenario),
  solve: (scenario: Scenario, goal: Goal) => solveFor(tabulate(scenario), scenario, goal),
  frontier: (scenario: Scenario) => profitFrontier(tabulate(scenario), scenario),
  response: analyseResponse,
  cliffs: distanceFromCliff,
  pinCliffs: (pins: Situation[]) =>
    pins.map(({ scenario, contract }) => distanceFromCliff(scenario, contract)),
  tornado,
  sweep(scenario: Scenario, contract: Contract, asked: StudySettings['sweep']) {
    const range = sweepRangeOf({ scenario, contract }, asked);
    return { figure: range.figure, points: sweep(scenario, contract, range) };
  },
  robust: robustContract,
  risk: riskSteps,
  replay(scenario: Scenario, contract: Contract, { values }: StudyHistory) {
    const { days, ...totals } = replay(scenario, contract, values);
    const running = { day: 0, railroadProfit: 0, shipperSaving: 0 };
    const stride = Math.ceil(days.length / 400);
    const path = [{ ...running }];
    for (const { railroadProfit, shipperSaving } of days) {
      running.day += 1;
      running.railroadProfit += railroadProfit;
      running.shipperSaving += shipperSaving;
      if (running.day % stride === 0 || running.day === days.length) path.push({ ...running });
    }
    return { ...totals, path };
  },
  fit: ({ values, dates }: StudyHistory) =>
    fitHistory(values.map((value, day) => ({ value, date: dates?.[day] }))),
};

export type AnalysisName = keyof typeof ANALYSES;
export type Inputs<Name extends AnalysisName> = Parameters<(typeof ANALYSES)[Name]>;
export type Answer<Name extends AnalysisName> =
  ReturnType<(typeof ANALYSES)[Name]> extends Generator<number, infer Last, void>
    ? Last
    : ReturnType<(typeof ANALYSES)[Name]>;

export type Report =
  { progress: number } | { answer: unknown } | { error: { message: string; field?: string } };
