import type { Refusal } from '@raildeal/input';
import { MODEL_LIMITS, type Network, type TariffBounds } from '@raildeal/model';
import type { ReactNode } from 'react';
import { faultAt } from '../../scenario/check-scenario.js';
import { SelectField } from '../../ui/forms/field.js';
import { useUnits } from '../../ui/text/units.js';
import { CheckedNumber, NameField, NotesField } from '../checked-fields.js';
import { DoubtsEditor } from '../quote/doubts-editor.js';
import type { NetworkBench } from './network-bench.js';
import { DISPATCH_NAMES } from './tariff-terms.js';

interface BoundsProps {
  term: 'fee' | 'rate';
  unit: string;
  value: TariffBounds;
  fault?: Refusal;
  onChange: (bounds: TariffBounds) => void;
}

function Bounds({ term, unit, value, fault, onChange }: BoundsProps): ReactNode {
  const field = (key: keyof TariffBounds, label: string, placeholder?: string): ReactNode => (
    <CheckedNumber
      {...{ label, unit, placeholder }}
      value={value[key]}
      error={faultAt(fault, `network.${term}.${key}`)}
      onChange={(price) => onChange({ ...value, [key]: price })}
      onClear={placeholder ? () => onChange({ ...value, [key]: undefined }) : undefined}
    />
  );
  return (
    <div className="price-bounds">
      {field('min', `Lowest ${term}`)}
      {field('max', `Highest ${term}`, 'No limit')}
      {field('step', `Step of the ${term}`, 'Automatic')}
    </div>
  );
}

export function NetworkSettings({ study, edit, fault }: NetworkBench & { fault?: Refusal }): ReactNode {
  const { network } = study;
  const { perDay, rateUnit } = useUnits();
  const change = (changes: Partial<Network>): void => edit({ network: { ...network, ...changes } });
  const perKm = `${rateUnit} per km`;
  return (
    <div className="columns wide">
      <section className="card stack">
        <h2>Costs and terms</h2>
        <div className="fields">
          <CheckedNumber
            label="Cost of hauling"
            unit={perKm}
            value={network.haulCost}
            onChange={(haulCost) => change({ haulCost })}
          />
          <CheckedNumber
            label="Contract length"
            unit="days"
            whole
            value={network.days}
            onChange={(days) => change({ days })}
          />
          <NameField
            label="Currency"
            maxLength={MODEL_LIMITS.labelLength}
            value={network.currency ?? ''}
            onChange={(currency) => change({ currency })}
          />
          <NameField
            label="Unit of volume"
            maxLength={MODEL_LIMITS.labelLength}
            value={network.unit ?? ''}
            onChange={(unit) => change({ unit })}
          />
        </div>
        <SelectField
          label="How the shipper is assumed to dispatch"
          value={network.dispatch}
          options={DISPATCH_NAMES}
          onChange={(dispatch) => change({ dispatch })}
        />
        <NotesField label="Notes" value={study.notes} onChange={(notes) => edit({ notes })} />
      </section>
      <section className="card stack">
        <h2>Prices allowed</h2>
        <Bounds
          term="fee"
          unit={perDay}
          value={network.fee}
          fault={fault}
          onChange={(fee) => change({ fee })}
        />
        <Bounds
          term="rate"
          unit={perKm}
          value={network.rate}
          fault={fault}
          onChange={(rate) => change({ rate })}
        />
        <p className="muted small">
          They bind both ways to price. Make the lowest and highest the same to fix a price. Coarser steps
          make the search quicker, and more often exact.
        </p>
      </section>
      <section className="card stack network-doubts">
        <h2>What “at worst” allows for</h2>
        <DoubtsEditor value={study.doubts} onChange={(doubts) => edit({ doubts })} />
      </section>
    </div>
  );
}
