import { scaleDemand } from '../demand/scale.js';
import { tabulate } from '../market/market.js';
import { outcomeOf, signedResponse, type ContractOutcome } from '../market/response.js';
import { withTruckRate } from '../scenario/scenario.js';
import type { Contract, Scenario } from '../types.js';
import type { WorkBudget } from '../work/work-budget.js';

/** Every number a what-if can move. `demandScale` multiplies each day's volume, and starts at 1. */
export const FIGURES = [
  'fee',
  'rate',
  'truckRate',
  'demandScale',
  'tankCapacity',
  'maxBogies',
  'bogieCost',
  'haulCost',
  'minSaving',
  'fee.min',
  'fee.max',
  'rate.min',
  'rate.max',
  'demand.mu',
  'demand.sigma',
  'demand.shape',
  'demand.scale',
  'demand.alpha',
  'demand.beta',
  'demand.min',
  'demand.max',
  'demand.mean',
  'demand.sd',
  'demand.value',
] as const;

export type Figure = (typeof FIGURES)[number];

/** A contract in a scenario. */
export interface Situation {
  scenario: Scenario;
  contract: Contract;
}

type Group = 'fee' | 'rate' | 'demand';

/** A figure's present value. Undefined for a fee with no max, or a parameter of another demand family. */
export function figureValue({ scenario, contract }: Situation, figure: Figure): number | undefined {
  if (figure === 'fee' || figure === 'rate') return contract[figure];
  if (figure === 'demandScale') return 1;
  const [group, key] = figure.split('.');
  const value: unknown = key ? Reflect.get(scenario[group as Group], key) : Reflect.get(scenario, group);
  return value as number | undefined;
}

/** The figures that a scenario has: all but the parameters of other demand families. */
export function figuresOf({ demand }: Scenario): Figure[] {
  return FIGURES.filter((figure) => !figure.startsWith('demand.') || figure.split('.')[1] in demand);
}

/** The situation with one figure changed. The result is not checked against the limits. */
export function withFigure({ scenario, contract }: Situation, figure: Figure, value: number): Situation {
  if (figure === 'fee' || figure === 'rate') return { scenario, contract: { ...contract, [figure]: value } };
  if (figure === 'truckRate') return { scenario: withTruckRate(scenario, value), contract };
  if (figure === 'demandScale')
    return { scenario: { ...scenario, demand: scaleDemand(scenario.demand, value) }, contract };
  const [group, key] = figure.split('.');
  return {
    scenario: { ...scenario, [group]: key ? { ...scenario[group as Group], [key]: value } : value },
    contract,
  };
}

/** What the contract brings once the shipper has answered it, or has walked away for want of `minSaving`. */
export function playOut({ scenario, contract }: Situation, budget: WorkBudget): ContractOutcome {
  budget.tabulation(scenario);
  const market = tabulate(scenario);
  return outcomeOf(market, contract, signedResponse(market, contract, scenario.minSaving));
}
