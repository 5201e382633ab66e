import { type Contract, snapToGrid, standardNormal } from '@raildeal/model';
import { stageOf } from '../plan/plan.js';
import type { Decision } from '../table/rules.js';
import { lastOffer } from '../table/table.js';
import { appraise, contractForShare, HABITS, luckOf, shareWanted, type Situation } from './habits.js';

/**
 * Accepts a counter that is as good as its own next offer. Once offers run out, the exact bot takes any profit,
 * as theory says; the others keep a floor, or whoever drew a bot could take the whole surplus with the last word.
 */
export function railroadDecision(situation: Situation): Decision {
  const counter = lastOffer(situation.table);
  if (!counter) return { type: 'offer', ...proposal(situation) };

  const { gain, share } = appraise(situation, counter);
  const leastShare = situation.kind === 'exact' ? 0 : HABITS.minimumShare[0];
  const acceptable = gain > 0 && share >= Math.max(leastShare, shareWanted(situation));
  if (!situation.open.includes('offer')) return { type: acceptable ? 'accept' : 'reject' };

  const next = proposal(situation);
  const nextGain = appraise(situation, next).gain;
  const holdsOut = situation.kind === 'exact' || situation.kind === 'noisy';
  if (gain > 0 && (gain >= nextGain || (acceptable && !holdsOut))) return { type: 'accept' };
  return nextGain > 0 ? { type: 'offer', ...next } : { type: 'reject' };
}

function proposal(situation: Situation): Contract {
  const { plan, table, kind } = situation;
  const stage = stageOf(plan, table.round);
  const { optimal } = plan.theory.stages[stage.index];
  if (!optimal) {
    // The railroad must open, so where no contract pays it names prices that nobody will take.
    const prohibitive = plan.scenario.tankCapacity * plan.scenario.truckRate;
    return {
      fee: snapToGrid(stage.fee, prohibitive, 'up'),
      rate: snapToGrid(stage.rate, stage.rate.max, 'down'),
    };
  }
  const best = { fee: optimal.fee, rate: optimal.rate };
  if (kind === 'fair') return contractForShare(situation, 0.5) ?? best;
  if (kind === 'conceding') return contractForShare(situation, shareWanted(situation)) ?? best;
  if (kind !== 'noisy') return best;

  const random = luckOf(situation);
  const aim = contractForShare(situation, 0.6 + 0.3 * random()) ?? best;
  const rate = snapToGrid(stage.rate, aim.rate * (1 - HABITS.noise * random()));
  // What it gives up on the rate it tries to win back on the fee.
  const fee = aim.fee + (aim.rate - rate) * plan.scenario.tankCapacity * random();
  return { fee: snapToGrid(stage.fee, fee * (1 + HABITS.noise * standardNormal(random))), rate };
}
