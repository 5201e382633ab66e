import { createRandom, type Distribution, distributionOf, payoffs, settle } from '@raildeal/model';
import { type Plan, stageOf } from '../plan/plan.js';
import type { RoundRules } from './rules.js';

const ROUNDS_KEPT = 12;
/** The distribution is kept too, since making one from a long history would hold up the server every round. */
const draws = new WeakMap<Plan, { demand: Distribution; kept: Map<number, number[]> }>();

/** A round's daily demand. Every table faces the same days, so they are drawn once and kept while in use. */
export function daysOf(plan: Plan, round: number): number[] {
  if (!draws.has(plan)) draws.set(plan, { demand: distributionOf(plan.scenario.demand), kept: new Map() });
  const { demand, kept } = draws.get(plan)!;
  let days = kept.get(round);
  if (!days) {
    const random = createRandom(plan.seed, 'demand', round);
    days = Array.from({ length: plan.scenario.days }, () => demand.sample(random));
    kept.set(round, days);
    if (kept.size > ROUNDS_KEPT) kept.delete(kept.keys().next().value!);
  }
  return days;
}

export function rulesOf(plan: Plan, round: number): RoundRules {
  const { market } = plan.theory;
  return {
    stage: stageOf(plan, round),
    maxBogies: plan.scenario.maxBogies,
    settle(contract, bogies) {
      const {
        railroadProfit,
        shipperCost,
        shipperSaving,
        demand,
        tanksUsed,
        railVolume,
        truckVolume,
        overflowDays,
      } = settle(market, contract, bogies, daysOf(plan, round));
      return {
        bogies,
        expected: payoffs(market, contract, bogies),
        realized: { railroadProfit, shipperCost, shipperSaving },
        traffic: { demand, tanksUsed, railVolume, truckVolume, overflowDays },
      };
    },
  };
}
