import { bestResponse, type Contract, createRandom, payoffs, type Random } from '@raildeal/model';
import type { BotKind, MoveType, Role } from '@raildeal/protocol';
import { type Plan, stageOf } from '../plan/plan.js';
import { offerCount, type Table } from '../table/table.js';

/** Illustrative: the habits follow published findings, but these figures are fitted to no data. */
export const HABITS = {
  /** How far an anchored shipper moves from the best response toward mean demand. */
  anchoring: 0.6,
  /** How far a demand-chasing shipper moves toward the last few days it saw. */
  chasing: 0.6,
  chasedDays: 3,
  /** A noisy bot's standard deviation, as a share of the price or the bogies it aims at. */
  noise: 0.2,
  /** The range of a fair-minded bot's hidden minimum share. No railroad but the exact one goes below it. */
  minimumShare: [0.25, 0.45],
  /** The share a conceding bot asks for with the first offer and with the last. */
  concession: [0.85, 0.45],
} as const;

/** A seat's decision, as its bot sees it. */
export interface Situation {
  plan: Plan;
  table: Table;
  role: Role;
  kind: BotKind;
  open: MoveType[];
}

/** Draws that depend on the decision alone, so a replay makes the same ones. */
export function luckOf({ plan, table, role }: Situation): Random {
  return createRandom(plan.seed, 'bot', table.round, table.number, role, table.steps.length);
}

/** What a contract brings if the shipper answers it best. `share` is this side's part of the joint surplus. */
export function appraise(
  { plan, role }: Situation,
  contract: Contract,
): { bogies: number; gain: number; share: number } {
  const { market } = plan.theory;
  const bogies = bestResponse(market, contract);
  const { railroadProfit, shipperSaving } = payoffs(market, contract, bogies);
  const gain = role === 'railroad' ? railroadProfit : shipperSaving;
  const surplus = railroadProfit + shipperSaving;
  return { bogies, gain, share: surplus > 0 ? gain / surplus : Number(gain > 0) };
}

/** The share of the surplus below which the bot will not agree just now. */
export function shareWanted(situation: Situation): number {
  const { plan, table, role, kind, open } = situation;
  if (kind === 'fair') {
    const [low, high] = HABITS.minimumShare;
    return (
      low + (high - low) * createRandom(plan.seed, 'fairness', table.seats[role] ?? table.number, role)()
    );
  }
  if (kind !== 'conceding' || !open.includes('offer')) return 0;
  const [first, last] = HABITS.concession;
  const progress = offerCount(table) / Math.max(1, stageOf(plan, table.round).maxOffers - 1);
  return first + (last - first) * progress;
}

/** The stage's contract that comes nearest to leaving this side a share. */
export function contractForShare({ plan, table, role }: Situation, share: number): Contract | undefined {
  const shipperShare = role === 'shipper' ? share : 1 - share;
  const distance = (rung: { share: number }): number => Math.abs(rung.share - shipperShare);
  const rung = plan.ladders[stageOf(plan, table.round).index]
    .toSorted((a, b) => distance(a) - distance(b))
    .at(0);
  return rung && { fee: rung.fee, rate: rung.rate };
}
