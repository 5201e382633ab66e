import { numberWithin, parse, Refusal, wholeNumberIn } from '@raildeal/input';
import { optimalContract } from '../design/optimal-contract.js';
import { ANALYSIS_LIMITS, MODEL_LIMITS } from '../limits.js';
import { tabulate } from '../market/market.js';
import { evenlySpaced, tidy } from '../maths/numbers.js';
import type { ContractOutcome } from '../market/response.js';
import { parseScenario } from '../scenario/scenario.js';
import type { Contract, OptimalContract, Scenario } from '../types.js';
import { WorkBudget } from '../work/work-budget.js';
import { figuresOf, figureValue, playOut, withFigure, type Figure, type Situation } from './figures.js';

export interface TornadoBar {
  figure: Figure;
  low: { value: number; outcome: ContractOutcome };
  high: { value: number; outcome: ContractOutcome };
  /** The range of the railroad's profit over the low, present and high values. */
  profitRange: number;
}

export interface Tornado {
  outcome: ContractOutcome;
  /** Widest first. A figure that is zero has no bar. */
  bars: TornadoBar[];
}

export interface SweepRange {
  figure: Figure;
  from: number;
  to: number;
  points?: number;
}

export interface SweepPoint {
  value: number;
  /** The given contract, as the shipper now answers it. */
  held: ContractOutcome;
  /** The best contract here. In a sweep over the fee or the rate, the best with that term fixed at the value. */
  optimal: OptimalContract | null;
}

const TORNADO_FIGURES: Figure[] = [
  'fee',
  'rate',
  'truckRate',
  'demandScale',
  'demand.sigma',
  'demand.sd',
  'demand.shape',
  'tankCapacity',
  'bogieCost',
  'haulCost',
];

/** The contract's outcome as each figure in turn moves down and up by the share `swing`. */
export function tornado(scenario: Scenario, contract: Contract, swing = 0.1): Tornado {
  parse(numberWithin(ANALYSIS_LIMITS.swing), swing, 'swing');
  const budget = new WorkBudget();
  const situation = { scenario, contract };
  const outcome = playOut(situation, budget);
  const bars = TORNADO_FIGURES.flatMap((figure) => {
    const present = figureValue(situation, figure);
    if (!present) return [];
    const [low, high] = [1 - swing, 1 + swing].map((factor) => {
      const value = tidy(present * factor);
      return { value, outcome: playOut(withFigure(situation, figure, value), budget) };
    });
    const profits = [low.outcome, outcome, high.outcome].map(({ railroadProfit }) => railroadProfit);
    return [{ figure, low, high, profitRange: Math.max(...profits) - Math.min(...profits) }];
  });
  return { outcome, bars: bars.sort((a, b) => b.profitRange - a.profitRange) };
}

/** The situation at one value of a sweep, or a refusal that blames `field`. */
function situationAt(situation: Situation, figure: Figure, value: number, field: string): Situation {
  const isTerm = figure === 'fee' || figure === 'rate';
  if (isTerm) parse(numberWithin(MODEL_LIMITS.money), value, field);
  if (figure === 'demandScale') parse(numberWithin(ANALYSIS_LIMITS.demandScale), value, field);
  const { scenario, contract } = withFigure(situation, figure, value);
  const fixed = isTerm ? { [figure]: { ...scenario[figure], min: value, max: value } } : {};
  try {
    return { scenario: parseScenario({ ...scenario, ...fixed }), contract };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal('invalid', `${field} takes ${figure} to ${value}, but ${error.message}`, field);
  }
}

/** One figure moved over a range, with the contract held and with it chosen afresh. */
export function sweep(scenario: Scenario, contract: Contract, range: SweepRange): SweepPoint[] {
  const { figure, from, to, points = 41 } = range;
  parse(wholeNumberIn(2, ANALYSIS_LIMITS.points), points, 'points');
  const figures = figuresOf(scenario);
  if (!figures.includes(figure)) {
    throw new Refusal('invalid', `figure must be one of ${figures.join(', ')}.`, 'figure');
  }
  const situation = { scenario, contract };
  situationAt(situation, figure, from, 'from');
  situationAt(situation, figure, to, 'to');

  const budget = new WorkBudget();
  const values = new Set(evenlySpaced(from, to, points).map(figure === 'maxBogies' ? Math.round : tidy));
  return [...values].map((value) => {
    const changed = situationAt(situation, figure, value, 'to');
    const held = playOut(changed, budget);
    return { value, held, optimal: optimalContract(tabulate(changed.scenario), changed.scenario, budget) };
  });
}
