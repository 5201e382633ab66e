import { select, t } from '@lingui/core/macro';
import type { Contract } from '@raildeal/model';
import { type Briefing, previewOffer } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Figure, Figures } from '../ui/layout/figures.js';
import { formatAmount } from '../ui/text/format.js';
import { Fleet } from '../ui/railway/train.js';
import { useUnits } from '../ui/text/units.js';
import { plentyOfBogies } from '../seat/turn.js';
import { goalOf } from './words.js';

interface PreviewProps {
  briefing: Briefing;
  /** Absent until every price is set. */
  contract?: Contract;
}

/** Without help the railroad is told only what a pencil would tell it, and promised no profit. */
function Margins({ briefing, contract }: Required<PreviewProps>): ReactNode {
  const { money, wagon } = useUnits();
  const { tankCapacity, truckRate } = briefing;
  const running = contract.fee + contract.rate * tankCapacity;
  const byTruck = truckRate * tankCapacity;
  return (
    <>
      <p>
        {t`An idle ${select(wagon, { bogie: 'bogie', other: 'wagon' })} costs the shipper ${money(contract.fee)}. A full one costs it ${money(running)}, against ${money(byTruck)} by truck.`}
      </p>
      <p className={running < byTruck ? undefined : 'toned tone-bad'}>
        {running < byTruck
          ? t`Your profit depends on how many ${select(wagon, { bogie: 'bogies', other: 'wagons' })} it reserves, and it may reserve none.`
          : t`At these prices rail saves the shipper nothing, so expect no deal.`}
      </p>
    </>
  );
}

function Outlook({ briefing, contract }: PreviewProps): ReactNode {
  const units = useUnits();
  const size = plentyOfBogies(briefing);
  if (!contract) {
    return (
      <>
        <p className="goal">{goalOf('railroad')}</p>
        <p>
          {briefing.railVolume
            ? t`Drag a slider or type a price, and see here what it would bring.`
            : t`Drag a slider or type a price.`}
        </p>
        {briefing.railVolume && <Fleet reserved={0} size={size} />}
      </>
    );
  }
  const outcome = previewOffer(briefing, contract);
  if (!outcome) return <Margins {...{ briefing, contract }} />;
  const { bogies, railroadProfit, shipperSaving } = outcome;
  return (
    <>
      <p>
        <strong>
          {bogies > 0
            ? t`The shipper’s best choice is ${units.wagonCount(bogies)}.`
            : t`The shipper’s best choice is trucks only.`}
        </strong>
      </p>
      <Fleet reserved={bogies} size={Math.max(size, bogies)} />
      <Figures>
        <Figure
          tone={railroadProfit < 0 ? 'bad' : 'railroad'}
          label={railroadProfit < 0 ? t`You would lose` : t`You would earn`}
          value={formatAmount(Math.abs(railroadProfit))}
          unit={t`${units.currency} a day`}
        />
        <Figure
          tone="shipper"
          label={t`The shipper would save`}
          value={formatAmount(shipperSaving)}
          unit={t`${units.currency} a day`}
        />
      </Figures>
    </>
  );
}

/** What the railroad's prices would bring. */
export function ProfitPreview(props: PreviewProps): ReactNode {
  return (
    <section className="preview" aria-label={t`What these prices would bring`} aria-live="polite">
      <Outlook {...props} />
    </section>
  );
}
