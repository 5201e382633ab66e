import { isOnGrid, snapToGrid, type Contract } from '@raildeal/model';
import { useState, type ReactNode } from 'react';
import { priceCeilings } from '../charts/price-box.js';
import { Button } from '../ui/button.js';
import { formatCount } from '../ui/format.js';
import { PriceField } from '../ui/price-field.js';
import { Term } from '../ui/term.js';
import { useUnits } from '../ui/units.js';
import { ActionBar, MainMove } from './action-bar.js';
import { offersLeft, type Turn } from './turn.js';

const TERMS = ['fee', 'rate'] as const;

/** The offer on the table, else the player's last as the railroad, else round numbers that hint at nothing. */
function openingTerms({ view, briefing }: Turn): Contract {
  const { stage, offer, history } = view;
  const earlier = offer ?? history.findLast(({ role }) => role === 'railroad')?.offer;
  const ceilings = priceCeilings(stage, briefing);
  const opening = (term: keyof Contract, share: number): number => {
    const { min } = stage[term];
    return snapToGrid(
      stage[term],
      earlier?.[term] ?? Number((min + share * (ceilings[term] - min)).toPrecision(1)),
    );
  };
  return { fee: opening('fee', 0.15), rate: opening('rate', 0.5) };
}

export interface Draft {
  typed: Contract;
  /** The last prices that could be offered, so that a preview holds still while one is half typed. */
  contract: Contract;
  set: (term: keyof Contract, price: number) => void;
}

export function useDraft(turn: Turn): Draft {
  const [draft, setDraft] = useState(() => ({ typed: openingTerms(turn), contract: openingTerms(turn) }));
  return {
    ...draft,
    set: (term, price) =>
      setDraft(({ typed, contract }) => ({
        typed: { ...typed, [term]: price },
        contract: isOnGrid(turn.view.stage[term], price) ? { ...contract, [term]: price } : contract,
      })),
  };
}

interface OfferFormProps {
  turn: Turn;
  draft: Draft;
  outlook: ReactNode;
  chart: ReactNode;
  /** Leaves a counter-offer unsent. */
  onBack?: () => void;
}

export function OfferForm({ turn, draft, outlook, chart, onBack }: OfferFormProps): ReactNode {
  const units = useUnits();
  const { view, briefing } = turn;
  const ceilings = priceCeilings(view.stage, briefing);
  const byRail = draft.contract.fee + draft.contract.rate * briefing.tankCapacity;
  const byTruck = briefing.truckRate * briefing.tankCapacity;
  const left = offersLeft(view) - 1;
  return (
    <form
      className="decision"
      onSubmit={(event) => {
        event.preventDefault();
        turn.move({ type: 'offer', ...draft.typed });
      }}
    >
      <section className={`card striped stack tight tone-${view.role}`}>
        <h2>{onBack ? 'Your counter-offer' : 'Set your prices'}</h2>
        {TERMS.map((term) => (
          <PriceField
            key={term}
            term={term}
            grid={view.stage[term]}
            ceiling={ceilings[term]}
            value={draft.typed[term]}
            onChange={(price) => draft.set(term, price)}
          />
        ))}
        <p className="muted small small-print">
          The shipper pays the <Term of="fee" /> on every <Term of="bogie" /> reserved, and the{' '}
          <Term of="rate" /> only on tanks that run.
        </p>
        <p className={byRail < byTruck ? 'small' : 'small toned tone-bad'}>
          A full tank then costs <strong>{units.money(byRail)}</strong> by rail, against{' '}
          <strong>{units.money(byTruck)}</strong> by truck.
        </p>
        <p className="muted small small-print">
          {left > 0
            ? `${formatCount(left, 'more offer')} may follow this one.`
            : 'This offer is final: it can only be taken or left.'}
        </p>
      </section>
      <div className="card">{chart}</div>
      <ActionBar turn={turn} outlook={outlook}>
        <MainMove turn={turn}>{onBack ? 'Send counter-offer' : 'Send offer'}</MainMove>
        {onBack && <Button onClick={onBack}>Back</Button>}
      </ActionBar>
    </form>
  );
}
