import { select, t } from '@lingui/core/macro';
import type { View } from '@raildeal/protocol';
import type { Units } from '../ui/text/units.js';
import { isMyTurn } from '../seat/turn.js';

export interface Headline {
  signal: 'go' | 'wait' | 'stop';
  text: string;
}

function taskOf({ phase, role, offer }: View, { wagon }: Units): string {
  if (phase === 'reserving')
    return t`Your turn: reserve your ${select(wagon, { bogie: 'bogies', other: 'wagons' })}`;
  if (!offer) return t`Your turn: make an offer`;
  return role === 'shipper' ? t`Your turn: answer the offer` : t`Your turn: answer the counter`;
}

/** Whose turn it is, in the words that the board shows and a screen reader speaks. */
export function headlineOf(view: View, units: Units): Headline {
  const { phase, result, session, round } = view;
  if (phase === 'finished') return { signal: 'stop', text: t`Game over: your debrief` };
  if (session.paused) return { signal: 'stop', text: t`Paused by the host` };
  if (phase === 'lobby') return { signal: 'wait', text: t`You’re in. Waiting for the host to start` };
  if (phase === 'waiting') return { signal: 'wait', text: t`You’re in. You get a seat next round` };
  if (result && isMyTurn(view)) {
    return {
      signal: 'go',
      text: result.deal
        ? t`Deal: ${units.wagonCount(result.bogies)} reserved`
        : t`No deal: it all goes by truck`,
    };
  }
  if (result) return { signal: 'wait', text: t`Waiting for round ${round + 1}` };
  return isMyTurn(view)
    ? { signal: 'go', text: taskOf(view, units) }
    : {
        signal: 'wait',
        text: view.role === 'railroad' ? t`Waiting for the shipper` : t`Waiting for the railroad`,
      };
}
