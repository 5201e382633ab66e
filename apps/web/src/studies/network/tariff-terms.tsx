import type { NetworkStress, Tariff } from '@raildeal/model';
import type { ReactNode } from 'react';
import { Button } from '../../ui/forms/button.js';
import { DataTable } from '../../ui/layout/data-table.js';
import { Figure, Figures } from '../../ui/layout/figures.js';
import { formatAmount, formatExact } from '../../ui/text/format.js';
import { useUnits } from '../../ui/text/units.js';
import { CheckedNumber } from '../checked-fields.js';
import { percentOf } from '../words.js';

export const DISPATCH_NAMES = { 'rail-first': 'Rail first', cheapest: 'Whichever is cheaper' };

export function TariffPrices({ tariff, note }: { tariff: Tariff; note?: string }): ReactNode {
  const { currency, rateUnit } = useUnits();
  return (
    <>
      <Figures>
        {Object.entries(tariff.fees).map(([name, fee]) => (
          <Figure
            key={name}
            label={<bdi>Fee, {name}</bdi>}
            value={formatExact(fee)}
            unit={`${currency} per wagon tied up per day`}
            tone="railroad"
          />
        ))}
        <Figure
          label="Rate"
          value={formatExact(tariff.rate)}
          unit={`${rateUnit} of capacity per km`}
          tone="railroad"
        />
      </Figures>
      <p className="muted small">
        The same prices hold on every lane, and the shipper chooses where the wagons go. {note}
      </p>
    </>
  );
}

export function OwnTariff({
  tariff,
  onChange,
}: {
  tariff: Tariff;
  onChange: (tariff: Tariff | null) => void;
}): ReactNode {
  const { perDay, rateUnit } = useUnits();
  return (
    <fieldset className="inset stack tight no-print">
      <legend>Your tariff</legend>
      <div className="fields">
        {Object.entries(tariff.fees).map(([name, fee]) => (
          <CheckedNumber
            key={name}
            label={`Fee, ${name}`}
            unit={perDay}
            value={fee}
            onChange={(next) => onChange({ ...tariff, fees: { ...tariff.fees, [name]: next } })}
          />
        ))}
        <CheckedNumber
          label="Rate"
          unit={`${rateUnit} per km`}
          value={tariff.rate}
          onChange={(rate) => onChange({ ...tariff, rate })}
        />
      </div>
      <div>
        <Button compact onClick={() => onChange(null)}>
          Remove your tariff
        </Button>
      </div>
    </fieldset>
  );
}

const shiftOf = (factor: number): string =>
  factor === 1 ? 'as assumed' : `${percentOf(Math.abs(factor - 1))} ${factor < 1 ? 'lower' : 'higher'}`;

export function TariffStress({ shippers, worstProfit, exact }: NetworkStress): ReactNode {
  const { money, perDay } = useUnits();
  const ranked = [...shippers].sort((a, b) => a.worstProfit - b.worstProfit);
  const [worst] = ranked;
  return (
    <>
      <h2>
        At worst it earns {exact ? '' : 'at least '}
        {money(worstProfit)} a day
      </h2>
      <p>
        That is with truck rates {shiftOf(worst.truckRate)} and demand {shiftOf(worst.demand)}, from a shipper
        who{' '}
        {worst.dispatch === 'cheapest'
          ? 'sends a part load by truck when that is cheaper'
          : 'sends all it can by rail'}
        .
      </p>
      <details>
        <summary>Every doubted shipper, in {perDay}</summary>
        <DataTable
          label="Every doubted shipper"
          textColumns={3}
          columns={['Truck rates', 'Demand', 'Dispatch', 'At its best choice', 'At worst']}
          rows={ranked.map((each) => [
            ...[shiftOf(each.truckRate), shiftOf(each.demand), DISPATCH_NAMES[each.dispatch]],
            ...[
              formatAmount(each.railroadProfit),
              `${each.exact ? '' : '≥ '}${formatAmount(each.worstProfit)}`,
            ],
          ])}
        />
      </details>
    </>
  );
}
