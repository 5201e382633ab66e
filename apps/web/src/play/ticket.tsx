import type { Offer } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Figure, Figures } from '../ui/figures.js';
import { formatExact } from '../ui/format.js';
import { Term } from '../ui/term.js';
import { useUnits } from '../ui/units.js';

/** An offer, printed as a ticket in the colour of the side that made it. */
export function Ticket({ offer, caption }: { offer: Offer; caption: string }): ReactNode {
  const units = useUnits();
  return (
    <section className={`ticket tone-${offer.by}`}>
      <h2 className="eyebrow">{caption}</h2>
      <Figures>
        <Figure
          label={<Term of="fee">Reservation fee (f)</Term>}
          value={formatExact(offer.fee)}
          unit={units.feeUnit}
        />
        <Figure
          label={<Term of="rate">Freight rate (r)</Term>}
          value={formatExact(offer.rate)}
          unit={units.rateUnit}
        />
      </Figures>
    </section>
  );
}
