import type { Offer } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { ActionBar, MainMove, OtherAnswers } from './action-bar.js';
import { OfferForm, useDraft } from './offer-form.js';
import { useGuess } from './profit-preview.js';
import { Ticket } from './ticket.js';
import type { Turn } from './turn.js';

function Offering({ turn, onBack }: { turn: Turn; onBack?: () => void }): ReactNode {
  const draft = useDraft(turn);
  return <OfferForm {...{ turn, draft, onBack }} {...useGuess(turn.briefing, draft.contract)} />;
}

function Answering({
  turn,
  offer,
  onCounter,
}: {
  turn: Turn;
  offer: Offer;
  onCounter: () => void;
}): ReactNode {
  const { outlook, chart } = useGuess(turn.briefing, offer);
  return (
    <div className="decision">
      <div className="stack">
        <Ticket offer={offer} caption="The shipper’s counter-offer" />
        <p className="small">
          If you accept, the shipper then chooses how many bogies to reserve at these prices. If you reject,
          the round ends with no deal.
        </p>
      </div>
      <div className="card">{chart}</div>
      <ActionBar turn={turn} outlook={outlook}>
        <MainMove turn={turn} onClick={() => turn.move({ type: 'accept' })}>
          Accept
        </MainMove>
        <OtherAnswers turn={turn} onCounter={onCounter} />
      </ActionBar>
    </div>
  );
}

export function RailroadTurn({ turn }: { turn: Turn }): ReactNode {
  const [countering, setCountering] = useState(false);
  const { offer } = turn.view;
  if (!offer) return <Offering turn={turn} />;
  if (countering) return <Offering turn={turn} onBack={() => setCountering(false)} />;
  return <Answering turn={turn} offer={offer} onCounter={() => setCountering(true)} />;
}
