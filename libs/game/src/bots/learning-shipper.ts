import { type Contract, payoffs, type Random, savingAt, snapToGrid, standardNormal } from '@raildeal/model';
import {
  type Briefing,
  EXPERIMENT,
  type OrderingHabit,
  shareOfDaysUpTo,
  shipperMarket,
} from '@raildeal/protocol';
import type { Decision } from '../table/rules.js';
import type { Learner, Sight } from './learner.js';

/** A fair-minded shipper who can see both sides' money turns down less than this share of it. */
const LEAST_SHARE = 0.15;
/** How often a shipper who may counter does, and the most that it asks off each price. */
const HAGGLING = { chance: 0.7, discount: 0.3 };

/** One person's order, as the experiment's people made them. `lean` and `slip` are standard normal draws. */
export function habitualOrder(
  habit: OrderingHabit,
  task: { optimum: number; mean: number; sd: number; lastDemand?: number },
  lean: number,
  slip: number,
): number {
  const { optimum, mean, sd, lastDemand = mean } = task;
  const usual = optimum + habit.pull * (mean - optimum) + habit.spread * sd * lean;
  return usual + habit.chasing * (lastDemand - mean) + habit.noise * sd * slip;
}

/** Guesses as people do, then, if it has help and looks at it, steps toward a larger saving. */
export function reserveByTrial(learner: Learner, sight: Sight, random: Random): Decision {
  const { view, briefing } = sight;
  const offer = view.offer!;
  if (view.moves.includes('offer') && random() < HAGGLING.chance) {
    const lower = (term: keyof Contract): number =>
      snapToGrid(view.stage[term], offer[term] * (1 - HAGGLING.discount * random()));
    return { type: 'offer', fee: lower('fee'), rate: lower('rate') };
  }

  const market = learner.careful ? shipperMarket(briefing) : undefined;
  let bogies = view.advice && learner.careful ? view.advice.bogies : guess(learner, sight, random);
  if (market) {
    const saving = (count: number): number =>
      count < 0 || count > briefing.maxBogies ? -Infinity : savingAt(market, offer, count);
    const step = saving(bogies + 1) > saving(bogies) ? 1 : -1;
    while (saving(bogies + step) > saving(bogies)) bogies += step;
    if (saving(bogies) < briefing.minSaving) bogies = 0;
    if (learner.fairMinded && briefing.costs && view.moves.includes('reject')) {
      const { railroadProfit, shipperSaving } = payoffs({ ...market, ...briefing.costs }, offer, bogies);
      if (shipperSaving < LEAST_SHARE * (railroadProfit + shipperSaving)) bogies = 0;
    }
  }
  return bogies === 0 && view.moves.includes('reject') ? { type: 'reject' } : { type: 'reserve', bogies };
}

function guess({ lean }: Learner, { view, briefing, lastDemand }: Sight, random: Random): number {
  const { demand, tankCapacity, maxBogies } = briefing;
  const optimum = tankCapacity * worthReserving(briefing, view.offer!);
  if (optimum === 0) return 0;
  const order = habitualOrder(
    EXPERIMENT.habit,
    { ...demand, optimum, lastDemand },
    lean,
    standardNormal(random),
  );
  return Math.min(maxBogies, Math.max(1, Math.round(order / tankCapacity)));
}

/** The habit is measured from where the prices point, which the demand chart and a pencil give. */
function worthReserving(
  { demand, tankCapacity, truckRate, maxBogies }: Briefing,
  { fee, rate }: Contract,
): number {
  const savedByRunning = (truckRate - rate) * tankCapacity;
  const pays = (bogies: number): boolean =>
    savedByRunning * (1 - shareOfDaysUpTo(demand, bogies * tankCapacity)) > fee;
  let bogies = 0;
  while (bogies < maxBogies && pays(bogies)) bogies += 1;
  return bogies;
}
