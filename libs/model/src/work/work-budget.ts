import { Refusal } from '@raildeal/input';
import { sumOf } from '../maths/numbers.js';
import type { Demand, Scenario } from '../types.js';

function tabulationSteps(demand: Demand, bogies: number): number {
  if (demand.family === 'mixture') return sumOf(demand.parts, (part) => tabulationSteps(part.demand, bogies));
  if (demand.family === 'empirical') return 50 * (demand.values.length + bogies);
  if (demand.family === 'poisson' || demand.family === 'negative-binomial')
    return bogies * (400 + 5 * Math.sqrt(demand.mean / (demand.load ?? 1)));
  return bogies * (demand.family === 'gamma' ? 200 + 5 * Math.sqrt(demand.shape) : 200);
}

/** Counts an analysis's arithmetic, so that no input keeps it busy for more than some seconds. */
export class WorkBudget {
  private left = 2e9;

  /** Pays for steps of a search of the price grid. */
  search(steps: number): void {
    this.spend(
      steps,
      'scenario.rate.step',
      'is too fine to search exactly. Make it and scenario.fee.step ten times larger, or narrow the bounds',
    );
  }

  /** Pays for one tabulation of a scenario. */
  tabulation({ demand, maxBogies }: Scenario): void {
    this.spend(
      tabulationSteps(demand, maxBogies),
      'scenario.maxBogies',
      'is too large for this analysis of this demand. Use fewer bogies, mixture parts or points',
    );
  }

  private spend(steps: number, field: string, advice: string): void {
    this.left -= steps;
    if (this.left < 0) throw new Refusal('too-large', `${field} ${advice}.`, field);
  }
}
