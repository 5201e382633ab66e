import { select, t } from '@lingui/core/macro';
import { bestResponse, savingAt, type Contract } from '@raildeal/model';
import { type Briefing, type Offer, previewOffer, shipperMarket, type View } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { CostCurve } from '../charts/cost-curve.js';

import { NumberField } from '../ui/forms/number-field.js';
import { useUnits, type Units } from '../ui/text/units.js';
import { ActionBar, MainMove, OtherAnswers } from './action-bar.js';
import { Advice } from './advice.js';
import { OfferForm, useDraft } from './offer-form.js';
import { Ticket } from './ticket.js';
import { offersLeft, plentyOfBogies, type Turn } from '../seat/turn.js';
import { useTyped } from './use-typed.js';
import { WagonDemand } from './wagon-demand.js';

/** A shipper without help is told only what a pencil would tell them. */
function outlookOf(briefing: Briefing, contract: Contract, bogies: number | undefined, units: Units): string {
  const { money, volume, wagon } = units;
  const market = shipperMarket(briefing);
  if (bogies === undefined)
    return t`Too many ${select(wagon, { bogie: 'bogies', other: 'wagons' })}, and you pay for idle ones. Too few, and you pay for trucks.`;
  if (bogies === 0)
    return t`With no ${select(wagon, { bogie: 'bogies', other: 'wagons' })}, everything goes by truck and you save nothing.`;
  const count = units.wagonCount(bogies);
  if (!market)
    return t`With ${count} you can send ${volume(bogies * briefing.tankCapacity)} by rail, and pay ${money(bogies * contract.fee)} a day in fees.`;
  const saving = savingAt(market, contract, bogies);
  return saving < 0
    ? t`With ${count} you expect to lose ${money(-saving)} a day, against using trucks only.`
    : t`With ${count} you expect to save ${money(saving)} a day, against using trucks only.`;
}

function captionOf(view: View): string {
  if (view.phase === 'reserving') return t`The railroad accepted your prices`;
  return offersLeft(view) > 0 ? t`The railroad’s offer` : t`The railroad’s final offer`;
}

function CounterPreview({ briefing, contract }: { briefing: Briefing; contract?: Contract }): ReactNode {
  const { money, wagon, wagonCount } = useUnits();
  const market = shipperMarket(briefing);
  const best = market && contract && bestResponse(market, contract);
  const profit = contract && previewOffer(briefing, contract)?.railroadProfit;
  return (
    <section className="preview" aria-label={t`What these prices would bring`} aria-live="polite">
      <p>{t`If the railroad accepts, you then choose your ${select(wagon, { bogie: 'bogies', other: 'wagons' })}.`}</p>
      {market && contract && best !== undefined && (
        <p>
          <strong>{t`At best you would save ${money(savingAt(market, contract, best))} a day, with ${wagonCount(best)}.`}</strong>
        </p>
      )}
      {profit !== undefined && (
        <p>
          {profit < 0
            ? t`The railroad would lose ${money(-profit)} a day.`
            : t`The railroad would earn ${money(profit)} a day.`}
        </p>
      )}
    </section>
  );
}

function Countering({ turn, onBack }: { turn: Turn; onBack: () => void }): ReactNode {
  const draft = useDraft(turn);
  return (
    <OfferForm
      {...{ turn, draft, onBack }}
      preview={<CounterPreview briefing={turn.briefing} contract={draft.contract} />}
    />
  );
}

export function ShipperTurn({ turn, offer }: { turn: Turn; offer: Offer }): ReactNode {
  const units = useUnits();
  const { view, briefing } = turn;
  const { maxBogies } = briefing;
  // Without advice the field starts empty: any default would anchor the very choice being studied.
  const [typed, setTyped] = useTyped(view, 'bogies', view.advice?.bogies ?? NaN);
  const [countering, setCountering] = useState(false);
  const bogies = Number.isInteger(typed) && typed >= 0 && typed <= maxBogies ? typed : undefined;
  const market = shipperMarket(briefing);

  if (countering) return <Countering turn={turn} onBack={() => setCountering(false)} />;
  return (
    <form
      className="decision"
      onSubmit={(event) => {
        event.preventDefault();
        turn.move({ type: 'reserve', bogies });
      }}
    >
      <div className="stack">
        <Ticket {...{ offer, briefing }} caption={captionOf(view)} />
        <div className="card stack tight tone-shipper">
          <WagonDemand {...{ briefing, bogies }} />
          <NumberField
            label={t`${select(units.wagon, { bogie: 'Bogies', other: 'Wagons' })} to reserve`}
            unit={t`up to ${maxBogies}`}
            whole
            value={typed}
            slider={{ min: 0, max: plentyOfBogies(briefing), step: 1 }}
            error={
              bogies === undefined && !Number.isNaN(typed)
                ? t`Choose a whole number from 0 to ${maxBogies}.`
                : undefined
            }
            onChange={setTyped}
          />
          {view.advice && <Advice advice={view.advice} />}
        </div>
      </div>
      {market && (
        <div className="card working">
          <CostCurve
            title={
              bestResponse(market, offer) > 0
                ? t`Your daily cost for each number of ${select(units.wagon, { bogie: 'bogies', other: 'wagons' })}`
                : t`At these prices, no number of ${select(units.wagon, { bogie: 'bogies', other: 'wagons' })} beats trucks`
            }
            market={market}
            contract={offer}
            chosen={bogies}
            best={view.advice?.bogies}
            onPick={setTyped}
          />
        </div>
      )}
      <ActionBar error={turn.error} outlook={outlookOf(briefing, offer, bogies, units)}>
        <MainMove turn={turn}>{bogies === undefined ? t`Reserve` : t`Reserve ${bogies}`}</MainMove>
        <OtherAnswers turn={turn} onCounter={() => setCountering(true)} />
      </ActionBar>
    </form>
  );
}
