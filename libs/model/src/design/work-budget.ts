import { Refusal } from '../refusal.js';

/** Counts a solver's arithmetic, so that no input can keep it busy for more than some seconds. */
export class WorkBudget {
  private left = 1e9;

  spend(steps: number): void {
    this.left -= steps;
    if (this.left >= 0) return;
    throw new Refusal(
      'too-large',
      'The price grid is too fine to search exactly. Make scenario.rate.step ten times larger, or narrow the bounds.',
      'scenario.rate.step',
    );
  }
}
