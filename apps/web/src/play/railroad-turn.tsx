import { select, t } from '@lingui/core/macro';
import type { Offer } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { formatAmount } from '../ui/text/format.js';
import { useUnits } from '../ui/text/units.js';
import { ActionBar, MainMove, OtherAnswers } from './action-bar.js';
import { OfferForm, useDraft } from './offer-form.js';
import { ProfitPreview } from './profit-preview.js';
import { Ticket } from './ticket.js';
import { offersLeft, type Turn } from '../seat/turn.js';
import { demandInWords } from './words.js';

function Offering({ turn, onBack }: { turn: Turn; onBack?: () => void }): ReactNode {
  const draft = useDraft(turn);
  const units = useUnits();
  const { briefing } = turn;
  const { bogieCost = 0, haulCost = 0 } = briefing.costs ?? {};
  const byTruck = units.money(briefing.truckRate * briefing.tankCapacity);
  const facts = [
    demandInWords(briefing, units),
    units.perWagon ? t`Trucks charge ${byTruck} each.` : t`Trucks charge ${byTruck} a tank.`,
    t`A reserved ${select(units.wagon, { bogie: 'bogie', other: 'wagon' })} costs you ${formatAmount(bogieCost)} a day, and ${formatAmount(haulCost)} more if it runs.`,
  ].join(' ');
  return (
    <OfferForm
      {...{ turn, draft, facts, onBack }}
      preview={<ProfitPreview briefing={briefing} contract={draft.contract} />}
    />
  );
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
  const { wagon } = useUnits();
  const { briefing } = turn;
  return (
    <div className="decision">
      <div className="stack">
        <Ticket
          {...{ offer, briefing }}
          caption={offersLeft(turn.view) > 0 ? t`The shipper’s counter-offer` : t`The shipper’s final offer`}
        />
      </div>
      <div className="card">
        <ProfitPreview briefing={briefing} contract={offer} />
      </div>
      <ActionBar
        error={turn.error}
        outlook={t`If you accept, the shipper then chooses its ${select(wagon, { bogie: 'bogies', other: 'wagons' })}. If you reject, there is no deal.`}
      >
        <MainMove turn={turn} onClick={() => turn.move({ type: 'accept' })}>{t`Accept`}</MainMove>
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
