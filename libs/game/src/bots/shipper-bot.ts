import { standardNormal } from '@raildeal/model';
import { daysOf } from '../table/period.js';
import type { Decision } from '../table/rules.js';
import { lastOffer } from '../table/table.js';
import { appraise, contractForShare, HABITS, luckOf, shareWanted, type Situation } from './habits.js';

/** Reserves under any offer that is good enough, and otherwise counters while it may. */
export function shipperDecision(situation: Situation): Decision {
  const { plan, table, open } = situation;
  const offer = lastOffer(table)!;
  const { bogies, gain, share } = appraise(situation, offer);
  const reserve = (): Decision => ({ type: 'reserve', bogies: order(situation, bogies) });
  if (!open.includes('reject')) return reserve();

  const wanted = shareWanted(situation);
  const worthSigning = bogies > 0 && gain >= plan.scenario.minSaving;
  if (worthSigning && share >= wanted) return reserve();

  const counter = open.includes('offer') ? contractForShare(situation, Math.max(wanted, 0.5)) : undefined;
  if (counter && appraise(situation, counter).gain > gain) return { type: 'offer', ...counter };
  return worthSigning && situation.kind === 'conceding' ? reserve() : { type: 'reject' };
}

function order(situation: Situation, best: number): number {
  const { plan, table, kind } = situation;
  const { tankCapacity, maxBogies } = plan.scenario;
  const toward = (volume: number, pull: number): number => best + pull * (volume / tankCapacity - best);

  let aim = best;
  if (kind === 'anchored') aim = toward(plan.demand.mean, HABITS.anchoring);
  if (kind === 'noisy') aim = best * (1 + HABITS.noise * standardNormal(luckOf(situation)));
  if (kind === 'chasing') {
    const seen =
      table.round > 1 ? daysOf(plan, table.round - 1).slice(-HABITS.chasedDays) : [plan.demand.mean];
    aim = toward(seen.reduce((sum, day) => sum + day) / seen.length, HABITS.chasing);
  }
  return best === 0 ? 0 : Math.min(maxBogies, Math.max(1, Math.round(aim)));
}
