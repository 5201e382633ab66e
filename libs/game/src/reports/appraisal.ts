import { bestResponse, jointSurplus } from '@raildeal/model';
import type { Losses, Theory } from '@raildeal/protocol';
import { lastOffer, type Table } from '../table/table.js';

export interface Appraisal {
  bestResponse: number;
  efficiency: number | null;
  losses: Losses;
}

/** The total is the sum of the causes, so they add up to the last bit. */
export function lossesOf(noDeal: number, terms: number, choice: number): Losses {
  return { noDeal, terms, choice, total: noDeal + terms + choice };
}

export function efficiencyOf({ firstBest }: Theory, surplus: number): number | null {
  return firstBest.surplus > 0 ? surplus / firstBest.surplus : null;
}

/** Sets a settled table beside the theory. */
export function appraiseTable(theory: Theory, table: Table): Appraisal {
  const { market, firstBest } = theory;
  const { bogies } = table.outcome!;
  const best = bestResponse(market, lastOffer(table)!);
  const achieved = jointSurplus(market, bogies);
  const allowed = jointSurplus(market, best);
  return {
    bestResponse: best,
    efficiency: efficiencyOf(theory, achieved),
    losses:
      bogies === 0
        ? lossesOf(firstBest.surplus, 0, 0)
        : lossesOf(0, firstBest.surplus - allowed, allowed - achieved),
  };
}

export const mean = <Item>(items: readonly Item[], value: (item: Item) => number): number =>
  items.length === 0 ? 0 : items.reduce((sum, item) => sum + value(item), 0) / items.length;
