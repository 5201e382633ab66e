import type { View } from '@raildeal/protocol';
import { formatCount } from '../ui/format.js';
import { isMyTurn, otherRole } from './turn.js';

export interface Headline {
  signal: 'go' | 'wait' | 'stop';
  text: string;
}

function taskOf({ phase, role, offer }: View): string {
  if (phase === 'reserving') return 'reserve your bogies';
  if (!offer) return 'make an offer';
  return role === 'shipper' ? 'answer the offer' : 'answer the counter';
}

/** Whose turn it is, in the words that the board shows and a screen reader speaks. */
export function headlineOf(view: View): Headline {
  const { phase, result, session, round } = view;
  if (phase === 'finished') return { signal: 'stop', text: 'Game over: your debrief' };
  if (session.paused) return { signal: 'stop', text: 'Paused by the host' };
  if (phase === 'lobby') return { signal: 'wait', text: 'You’re in. Waiting for the host to start' };
  if (phase === 'waiting') return { signal: 'wait', text: 'You’re in. You get a seat next round' };
  if (result && isMyTurn(view)) {
    return {
      signal: 'go',
      text: result.deal
        ? `Deal: ${formatCount(result.bogies, 'bogie')} reserved`
        : 'No deal: it all goes by truck',
    };
  }
  if (result) return { signal: 'wait', text: `Waiting for round ${round + 1}` };
  return isMyTurn(view)
    ? { signal: 'go', text: `Your turn: ${taskOf(view)}` }
    : { signal: 'wait', text: `Waiting for the ${otherRole(view.role)}` };
}
