import { type Contract, type Random, snapToGrid, standardNormal } from '@raildeal/model';
import { hasTwoPrices, previewOffer, tradeFeeForRate } from '@raildeal/protocol';
import type { Decision } from '../table/rules.js';
import type { Learner, Sight } from './learner.js';

/** A slider's usual move, as a share of what trucks charge for a wagonload. */
const NUDGE = 0.08;
/** What a coin of the shipper's saving is worth to a fair-minded railroad. */
const GOODWILL = 0.25;
/** A counter is accepted if it brings this share of what the railroad's own last offer would. */
const GOOD_ENOUGH = 0.8;

/** Starts where its page does, moves one control at a time, and keeps a move that the preview says is better. */
export function priceByTrial(learner: Learner, sight: Sight, random: Random): Decision {
  const { view, briefing } = sight;
  if (view.offer) return answerCounter(sight, view.offer);
  const own = view.history.filter(({ role, assisted }) => role === 'railroad' && !assisted);
  let contract = within(sight, own.at(-1)?.offer ?? firstGuess(sight, random));

  if (!previewOffer(briefing, contract)) {
    // With no preview, each round is one trial, from the best of those that the page still lists.
    const best = own.reduce((a, b) => (b.payoff >= a.payoff ? b : a), own[0]) as
      (typeof own)[number] | undefined;
    if (best?.offer && best.payoff > 0)
      return offer(nudge(learner, sight, within(sight, best.offer), random));
    return offer(within(sight, firstGuess(sight, random)));
  }

  const worth = (prices: Contract): number => {
    const { railroadProfit, shipperSaving } = previewOffer(briefing, prices)!;
    return railroadProfit + (learner.fairMinded ? GOODWILL * shipperSaving : 0);
  };
  let best = worth(contract);
  for (let trial = 0; trial < learner.tries; trial += 1) {
    // Prices that sell nothing give no hint of which way to go, so it starts afresh.
    const tried =
      best <= 0 ? within(sight, firstGuess(sight, random)) : nudge(learner, sight, contract, random);
    const value = worth(tried);
    if (value >= best) [contract, best] = [tried, value];
  }
  return offer(contract);
}

const offer = ({ fee, rate }: Contract): Decision => ({ type: 'offer', fee, rate });

const within = ({ view: { stage } }: Sight, { fee, rate }: Contract): Contract => ({
  fee: snapToGrid(stage.fee, fee),
  rate: snapToGrid(stage.rate, rate),
});

/** Any prices at which a wagon that runs costs the shipper less than a truck does. */
function firstGuess({ view: { stage }, briefing }: Sight, random: Random): Contract {
  const { truckRate, tankCapacity } = briefing;
  const rate = stage.rate.min + random() * Math.max(0, Math.min(stage.rate.max, truckRate) - stage.rate.min);
  return { fee: random() * (truckRate - rate) * tankCapacity, rate };
}

function nudge(learner: Learner, sight: Sight, contract: Contract, random: Random): Contract {
  const { view, briefing } = sight;
  const { stage } = view;
  const { truckRate, tankCapacity } = briefing;
  const sliders = (['fee', 'rate'] as const).filter((term) => stage[term].min !== stage[term].max);
  const controls = learner.trades && hasTwoPrices(stage) ? [...sliders, 'trade' as const] : sliders;
  const control = controls.at(Math.floor(random() * controls.length));
  if (!control) return contract;
  if (control === 'trade') {
    const presses = (random() < 0.5 ? -1 : 1) * (1 + Math.floor(random() * 3));
    return tradeFeeForRate(stage, briefing, contract, presses);
  }
  const move = NUDGE * truckRate * standardNormal(random) * (control === 'fee' ? tankCapacity : 1);
  return within(sight, { ...contract, [control]: contract[control] + move });
}

/** Takes a counter that is nearly as good as its own offer, or the last word if it pays. Otherwise it meets half way. */
function answerCounter(sight: Sight, counter: Contract): Decision {
  const { view, briefing } = sight;
  const { bogieCost = 0, haulCost = 0 } = briefing.costs ?? {};
  const worth = (prices: Contract): number =>
    previewOffer(briefing, prices)?.railroadProfit ??
    prices.fee - bogieCost + prices.rate * briefing.tankCapacity - haulCost;
  const { fee = 0, rate = 0 } = view.steps.findLast(({ role }) => role === 'railroad')!;
  const mayCounter = view.moves.includes('offer');
  if (worth(counter) > Math.max(0, mayCounter ? GOOD_ENOUGH * worth({ fee, rate }) : 0))
    return { type: 'accept' };
  if (!mayCounter) return { type: 'reject' };
  return offer(within(sight, { fee: (fee + counter.fee) / 2, rate: (rate + counter.rate) / 2 }));
}
