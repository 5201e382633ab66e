import type { View } from '@raildeal/protocol';
import type { Units } from '../ui/text/units.js';
import { isMyTurn, otherRole } from '../seat/turn.js';

export interface Headline {
  signal: 'go' | 'wait' | 'stop';
  text: string;
}

function taskOf({ phase, role, offer }: View, { wagons }: Units): string {
  if (phase === 'reserving') return `Your turn: reserve your ${wagons}`;
  if (!offer) return 'Your turn: make an offer';
  return role === 'shipper' ? 'Your turn: answer the offer' : 'Your turn: answer the counter';
}

/** Whose turn it is, in the words that the board shows and a screen reader speaks. */
export function headlineOf(view: View, units: Units): Headline {
  const { phase, result, session, round } = view;
  if (phase === 'finished') return { signal: 'stop', text: 'Game over: your debrief' };
  if (session.paused) return { signal: 'stop', text: 'Paused by the host' };
  if (phase === 'lobby') return { signal: 'wait', text: 'You’re in. Waiting for the host to start' };
  if (phase === 'waiting') return { signal: 'wait', text: 'You’re in. You get a seat next round' };
  if (result && isMyTurn(view)) {
    return {
      signal: 'go',
      text: result.deal
        ? `Deal: ${units.wagonCount(result.bogies)} reserved`
        : 'No deal: it all goes by truck',
    };
  }
  if (result) return { signal: 'wait', text: `Waiting for round ${round + 1}` };
  return isMyTurn(view)
    ? { signal: 'go', text: taskOf(view, units) }
    : { signal: 'wait', text: `Waiting for the ${otherRole(view.role)}` };
}
