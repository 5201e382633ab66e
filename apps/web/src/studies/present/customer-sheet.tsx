import { tanksNeeded } from '@raildeal/model';
import type { ReactNode } from 'react';
import { DataTable } from '../../ui/layout/data-table.js';
import { Figure, Figures } from '../../ui/layout/figures.js';
import { formatAmount, formatCount, formatExact, formatPercent } from '../../ui/text/format.js';
import { Train } from '../../ui/railway/train.js';
import { UnitsContext, unitsOf, useUnits } from '../../ui/text/units.js';
import { bogiesOf, freightUnitOf } from '../words.js';
import type { Offer } from './offer.js';

function Saving({ offer }: { offer: Offer }): ReactNode {
  const { bogies, bill, billToday, days, meanDemand, truckRate } = offer;
  const units = useUnits();
  const byTruck = truckRate * meanDemand;
  if (bogies === 0)
    return (
      <p>
        On the figures below, these terms would not save you enough against trucks to be worth a reservation.
      </p>
    );
  const row = (name: string, amount: number): ReactNode[] => [
    name,
    formatAmount(amount),
    formatAmount(amount * days),
  ];
  return (
    <div className="stack tight">
      <h3>
        Reserve {bogiesOf(bogies)}, and expect to save {units.money(byTruck - bill)} a day against trucks (
        {formatPercent(1 - bill / byTruck, 1)})
      </h3>
      <DataTable
        label="Your expected bill"
        columns={[`Expected, ${units.currency}`, 'Per day', `Over ${formatCount(days, 'day')}`]}
        rows={[
          row('Your bill with trucks alone', byTruck),
          ...(billToday === undefined ? [] : [row('Your bill under today’s contract', billToday)]),
          row('Your bill under this offer, trucks included', bill),
          row('Your saving against trucks', byTruck - bill),
          ...(billToday === undefined
            ? []
            : [
                row(
                  billToday >= bill ? 'Your saving against today' : 'Your extra cost against today',
                  Math.abs(billToday - bill),
                ),
              ]),
        ]}
      />
    </div>
  );
}

function WorkedDays({ offer }: { offer: Offer }): ReactNode {
  const { contract, bogies, tankCapacity, truckRate, volumes } = offer;
  const units = useUnits();
  const days = volumes.map((volume) => {
    const tanks = Math.min(bogies, tanksNeeded(volume, tankCapacity));
    const trucked = Math.max(0, volume - tanks * tankCapacity);
    const parts = {
      fees: contract.fee * bogies,
      freight: contract.rate * tankCapacity * tanks,
      trucks: truckRate * trucked,
    };
    return {
      volume,
      tanks,
      trucked,
      ...parts,
      total: parts.fees + parts.freight + parts.trucks,
      byTruck: truckRate * volume,
    };
  });
  const row = (name: string, key: keyof (typeof days)[number]): ReactNode[] => [
    name,
    ...days.map((day) => formatAmount(day[key])),
  ];
  return (
    <div className="stack tight">
      <h3>A typical day, with {units.volume(volumes[1])} to move</h3>
      <Train {...{ bogies, tankCapacity }} volume={volumes[1]} />
      <DataTable
        label="Three days worked out"
        columns={[`Money in ${units.currency}`, 'Quiet day', 'Typical day', 'Busy day']}
        rows={[
          row(`To move, ${units.units}`, 'volume'),
          row('Tanks that run', 'tanks'),
          row(`Left for trucks, ${units.units}`, 'trucked'),
          row(`Fee: ${bogiesOf(bogies)} × ${formatExact(contract.fee)}`, 'fees'),
          row(`Freight: tanks × ${formatExact(tankCapacity)} × ${formatExact(contract.rate)}`, 'freight'),
          row(`Trucks: what is left × ${formatExact(truckRate)}`, 'trucks'),
          row('You pay', 'total').map((cell, column) => <strong key={column}>{cell}</strong>),
          row('With trucks alone', 'byTruck'),
        ]}
      />
    </div>
  );
}

/** Shows an `Offer` and nothing else, so it cannot show what the railroad keeps to itself. */
export function CustomerSheet({ offer }: { offer: Offer }): ReactNode {
  const { customer, contract, days, tankCapacity, truckRate, meanDemand, bogies } = offer;
  const units = unitsOf(offer);
  return (
    <UnitsContext value={units}>
      <article className="card summary customer-sheet stack" aria-label="The customer’s sheet">
        <header>
          <p className="eyebrow">Rail freight offer</p>
          <h2>
            {customer ? (
              <>
                Terms for <bdi>{customer}</bdi>
              </>
            ) : (
              'Our terms'
            )}
          </h2>
        </header>
        <Figures>
          <Figure label="Reservation fee" value={formatExact(contract.fee)} unit={units.feeUnit} />
          <Figure label="Freight rate" value={formatExact(contract.rate)} unit={freightUnitOf(units)} />
          {contract.cap !== undefined && (
            <Figure label="You may reserve up to" value={bogiesOf(contract.cap)} />
          )}
          <Figure label="Contract length" value={formatCount(days, 'day')} />
        </Figures>
        <p>
          You reserve bogies (rail wagons) for the whole contract, each with a tank of{' '}
          {units.volume(tankCapacity)}. You pay the fee on every bogie every day, and the rate on the whole of
          each tank that runs, full or not. What does not fit goes by your own trucks.
        </p>
        <Saving offer={offer} />
        {bogies > 0 && <WorkedDays offer={offer} />}
        <p className="muted small">
          The saving is an estimate. It assumes that you move {units.volume(meanDemand)} on an average day,
          and that trucks cost you {formatExact(truckRate)} {units.rateUnit}. At most one day in ten is
          quieter than the quiet day, or busier than the busy one.
        </p>
      </article>
    </UnitsContext>
  );
}
