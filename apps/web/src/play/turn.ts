import type { ShipperMarket } from '@raildeal/model';
import type { Briefing, Move, Role, RoundResult, View } from '@raildeal/protocol';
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

export const offersLeft = (view: View): number =>
  view.stage.maxOffers - view.steps.filter(({ type }) => type === 'offer').length;

/** Only a shipper with help is sent what the cost curve needs. */
export function shipperMarket({
  tankCapacity,
  truckRate,
  demand,
  tanksUsed,
  railVolume,
}: Briefing): ShipperMarket | undefined {
  return (
    tanksUsed && railVolume && { tankCapacity, truckRate, meanDemand: demand.mean, tanksUsed, railVolume }
  );
}

/** Bogies enough for nearly any day, or the whole fleet if that is fewer. */
export function plentyOfBogies({ demand, tankCapacity, maxBogies }: Briefing): number {
  return Math.min(maxBogies, Math.max(5, Math.ceil(demand.bins[demand.bins.length - 1].to / tankCapacity)));
}

/** A player's score for a round: their own expected profit or saving per day. */
export const payoffOf = ({ role, expected }: RoundResult): number =>
  role === 'railroad' ? (expected.railroadProfit ?? 0) : expected.shipperSaving;
