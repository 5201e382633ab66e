import { select, t } from '@lingui/core/macro';
import type { Briefing, Offer } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Figure, Figures } from '../ui/layout/figures.js';
import { formatAmount, formatExact } from '../ui/text/format.js';
import { useUnits } from '../ui/text/units.js';

interface TicketProps {
  offer: Offer;
  briefing: Briefing;
  caption: string;
}

/** An offer, printed as a ticket in the colour of the side that made it, beside what trucks would charge. */
export function Ticket({ offer, briefing, caption }: TicketProps): ReactNode {
  const units = useUnits();
  const { tankCapacity, truckRate } = briefing;
  const perTank = (rate: number): string =>
    t`per ${units.unit}, or ${formatAmount(rate * tankCapacity)} a tank`;
  return (
    <section className={`ticket tone-${offer.by}`}>
      <h2 className="eyebrow">
        {caption} <span>· {t`in ${units.currency}`}</span>
      </h2>
      <Figures>
        <Figure
          label={t`Fee`}
          value={formatExact(offer.fee)}
          unit={t`a day per ${select(units.wagon, { bogie: 'bogie', other: 'wagon' })}, used or not`}
        />
        <Figure
          label={t`Rate`}
          value={formatExact(offer.rate)}
          unit={units.perWagon ? t`more for each wagon that runs` : perTank(offer.rate)}
        />
        <Figure
          label={t`Or by truck`}
          tone="truck"
          value={formatExact(truckRate)}
          unit={units.perWagon ? t`per wagonload that does not fit` : perTank(truckRate)}
        />
      </Figures>
    </section>
  );
}
