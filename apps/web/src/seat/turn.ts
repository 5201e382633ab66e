import {
  type Briefing,
  type Move,
  PRACTICE_ROUND,
  type Role,
  type RoundResult,
  type View,
} from '@raildeal/protocol';
import type { ApiError } from '../api/request.js';

/** What every screen of a round is given. */
export interface Turn {
  view: View;
  briefing: Briefing;
  /** Whether a move is on its way, and why the last one was refused. */
  sending: boolean;
  error?: ApiError;
  move: (decision: Omit<Move, 'turn'>) => void;
}

export const otherRole = (role: Role): Role => (role === 'railroad' ? 'shipper' : 'railroad');

/** True during a pause too, when `moves` is empty. */
export const isMyTurn = (view: View): boolean => view.waitingFor.includes(view.role);

export const isPractising = ({ round, table }: View): boolean => round === PRACTICE_ROUND && table !== null;

/** An unaided shipper whose contract lasts one day learns how that day went, and not what was to be expected. */
export const seesOneDay = ({ view, briefing }: Turn): boolean =>
  briefing.days === 1 && view.role === 'shipper' && view.stage.help === 'none';

export const offersLeft = (view: View): number =>
  view.stage.maxOffers - view.steps.filter(({ type }) => type === 'offer').length;

/** Bogies enough for nearly any day, or the whole fleet if that is fewer. */
export function plentyOfBogies({ demand, tankCapacity, maxBogies }: Briefing): number {
  return Math.min(maxBogies, Math.max(5, Math.ceil(demand.bins[demand.bins.length - 1].to / tankCapacity)));
}

/** A player's score for a round: their own expected profit or saving per day. */
export const payoffOf = ({ role, expected }: RoundResult): number =>
  role === 'railroad' ? (expected.railroadProfit ?? 0) : expected.shipperSaving;
