import { savingAt, type Contract } from '@raildeal/model';
import type { Briefing, Offer } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { CostCurve } from '../charts/cost-curve.js';
import { DemandChart } from '../charts/demand-chart.js';
import { formatCount, formatExact } from '../ui/format.js';
import { NumberField } from '../ui/number-field.js';
import { Term } from '../ui/term.js';
import { Train } from '../ui/train.js';
import { useUnits, type Units } from '../ui/units.js';
import { ActionBar, MainMove, OtherAnswers } from './action-bar.js';
import { Advice } from './advice.js';
import { OfferForm, useDraft } from './offer-form.js';
import { Ticket } from './ticket.js';
import { plentyOfBogies, shipperMarket, type Turn } from './turn.js';

interface Choice {
  briefing: Briefing;
  contract: Contract;
  bogies?: number;
}

/** A shipper without help is told only what a pencil would tell them. */
function outlookOf({ briefing, contract, bogies }: Choice, { money, volume }: Units): string {
  const market = shipperMarket(briefing);
  if (bogies === undefined) return 'Choose how many bogies to reserve.';
  if (bogies === 0) return 'With no bogies, everything goes by truck.';
  const count = formatCount(bogies, 'bogie');
  if (!market)
    return `With ${count} you can send ${volume(bogies * briefing.tankCapacity)} by rail, and pay ${money(bogies * contract.fee)} a day in fees.`;
  const saving = savingAt(market, contract, bogies);
  return `With ${count} you expect to ${saving < 0 ? 'lose' : 'save'} ${money(Math.abs(saving))} a day against trucks.`;
}

function ChoiceChart({
  briefing,
  contract,
  bogies,
  ...marks
}: Choice & { best?: number; onPick?: (bogies: number) => void }): ReactNode {
  const market = shipperMarket(briefing);
  if (!market)
    return (
      <DemandChart
        profile={briefing.demand}
        height={15}
        capacity={bogies === undefined ? undefined : bogies * briefing.tankCapacity}
      />
    );
  const pays = market.tanksUsed.some((_, reserved) => savingAt(market, contract, reserved) > 0);
  const title = pays
    ? 'Rail beats trucks wherever the curve is below the dashed line'
    : 'At these prices, no number of bogies beats trucks';
  return <CostCurve {...{ title, market, contract }} chosen={bogies} {...marks} />;
}

function Countering({
  turn,
  bogies,
  onBack,
}: {
  turn: Turn;
  bogies?: number;
  onBack: () => void;
}): ReactNode {
  const units = useUnits();
  const draft = useDraft(turn);
  const choice = { briefing: turn.briefing, contract: draft.contract, bogies: bogies || undefined };
  const outlook = bogies ? outlookOf(choice, units) : 'If the railroad accepts, you then choose your bogies.';
  return <OfferForm {...{ turn, draft, outlook, onBack }} chart={<ChoiceChart {...choice} />} />;
}

export function ShipperTurn({ turn, offer }: { turn: Turn; offer: Offer }): ReactNode {
  const units = useUnits();
  const { view, briefing } = turn;
  const { maxBogies, tankCapacity, demand } = briefing;
  // Without advice the field starts empty: any default would anchor the very choice being studied.
  const [typed, setTyped] = useState(view.advice?.bogies ?? NaN);
  const [countering, setCountering] = useState(false);
  const bogies = Number.isInteger(typed) && typed >= 0 && typed <= maxBogies ? typed : undefined;
  const choice = { briefing, contract: offer, bogies };

  if (countering) return <Countering {...{ turn, bogies }} onBack={() => setCountering(false)} />;
  return (
    <form
      className="decision"
      onSubmit={(event) => {
        event.preventDefault();
        turn.move({ type: 'reserve', bogies });
      }}
    >
      <div className="stack">
        <Ticket
          offer={offer}
          caption={view.phase === 'reserving' ? 'The railroad accepted your prices' : 'The railroad’s offer'}
        />
        <div className="card stack tight tone-shipper">
          <NumberField
            label="Bogies to reserve"
            unit={`up to ${maxBogies}`}
            whole
            value={typed}
            slider={{ min: 0, max: plentyOfBogies(briefing), step: 1 }}
            error={
              bogies === undefined && !Number.isNaN(typed)
                ? `Choose a whole number from 0 to ${maxBogies}.`
                : undefined
            }
            onChange={setTyped}
          />
          {view.advice && <Advice advice={view.advice} />}
          <p className="muted small small-print">
            A <Term of="bogie" /> is a tank wagon, and carries {units.volume(tankCapacity)}. The rest goes by
            truck, at {formatExact(briefing.truckRate)} {units.rateUnit}.
          </p>
        </div>
      </div>
      <div className="card">
        <ChoiceChart {...choice} best={view.advice?.bogies} onPick={setTyped} />
      </div>
      {bogies !== undefined && (
        <section className="card span">
          <h2 className="eyebrow">Your train on an average day</h2>
          <Train {...{ bogies, tankCapacity }} volume={demand.mean} />
        </section>
      )}
      <ActionBar turn={turn} outlook={outlookOf(choice, units)}>
        <MainMove turn={turn}>{bogies === undefined ? 'Reserve' : `Reserve ${bogies}`}</MainMove>
        <OtherAnswers turn={turn} onCounter={() => setCountering(true)} />
      </ActionBar>
    </form>
  );
}
