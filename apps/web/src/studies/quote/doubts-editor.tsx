import { DISPATCH_RULES, type Doubts, LARGEST_DOUBT } from '@raildeal/model';
import type { ReactNode } from 'react';
import { SelectField } from '../../ui/forms/field.js';
import { PercentField } from '../checked-fields.js';

const PART_LOADS = { both: 'Either way', 'rail-first': 'Always by rail', cheapest: 'By truck if cheaper' };

interface DoubtsEditorProps {
  value: Doubts;
  onChange: (doubts: Doubts) => void;
}

export function DoubtsEditor({ value, onChange }: DoubtsEditorProps): ReactNode {
  const share = (doubt: 'truckRate' | 'demand' | 'indifference') => ({
    range: [0, 100 * LARGEST_DOUBT] as [number, number],
    value: value[doubt],
    onChange: (next: number) => onChange({ ...value, [doubt]: next }),
  });
  return (
    <div className="fields short">
      <PercentField label="Trucks may cost less or more by" {...share('truckRate')} />
      <PercentField label="Demand may be off by" {...share('demand')} />
      <SelectField
        label="Part loads may go"
        options={PART_LOADS}
        value={new Set(value.dispatch).size > 1 ? 'both' : value.dispatch[0]}
        onChange={(rule) => onChange({ ...value, dispatch: rule === 'both' ? [...DISPATCH_RULES] : [rule] })}
      />
      <PercentField
        label="The shipper ignores sums under"
        unit="% of its truck bill"
        {...share('indifference')}
      />
    </div>
  );
}
