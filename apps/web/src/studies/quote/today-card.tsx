import { type Baseline, baselineSchema, type Today } from '@raildeal/model';
import { describeTruckRates } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { Button } from '../../ui/forms/button.js';
import { DataTable } from '../../ui/layout/data-table.js';
import { Checkbox } from '../../ui/forms/field.js';
import { capitalize, formatAmount, formatExact } from '../../ui/text/format.js';
import { Notice } from '../../ui/layout/notice.js';
import { NumberField } from '../../ui/forms/number-field.js';
import { useUnits } from '../../ui/text/units.js';
import { useBench } from '../bench.js';
import { bogiesOf, pricesOf } from '../words.js';
import { Gain } from './gain.js';

function TodayForm({ onDone }: { onDone: () => void }): ReactNode {
  const { study, edit } = useBench();
  const units = useUnits();
  const [draft, setDraft] = useState<Partial<Baseline>>(study.baseline ?? {});
  const { data, error } = baselineSchema.safeParse(draft);
  const { maxBogies } = study.scenario;
  const isOverFleet = (draft.bogies ?? 0) > maxBogies;

  const field = (key: keyof Baseline) => {
    const issue = draft[key] === undefined ? undefined : error?.issues.find(({ path }) => path[0] === key);
    return {
      value: draft[key],
      error: issue && `${capitalize(issue.message)}.`,
      onChange: (value: number) => setDraft({ ...draft, [key]: value }),
    };
  };
  function save(baseline: Baseline | null): void {
    edit({ baseline });
    onDone();
  }
  return (
    <form
      className="stack tight"
      onSubmit={(event) => {
        event.preventDefault();
        if (data) save(data);
      }}
    >
      <p className="muted small">
        With it, you see what each side gains, and whether the truck rate that you assumed fits what the
        shipper does.
      </p>
      <div className="fields short">
        <NumberField label="Today’s fee" unit={units.feeUnit} hint="0 if there is none." {...field('fee')} />
        <NumberField
          label="Today’s rate"
          unit={units.rateUnit}
          hint="On whole tanks, full or not."
          {...field('rate')}
        />
        <NumberField
          label="Bogies reserved today"
          whole
          hint="If you know."
          {...field('bogies')}
          {...(isOverFleet && {
            error: `That is more than the fleet of ${maxBogies}, which you can raise under Inputs.`,
          })}
          onClear={() => setDraft({ ...draft, bogies: undefined })}
        />
        <NumberField
          label="Most on offer today"
          whole
          hint="If there is a cap."
          {...field('cap')}
          onClear={() => setDraft({ ...draft, cap: undefined })}
        />
      </div>
      <div className="row">
        <Button type="submit" compact variant="primary">
          Compare with today
        </Button>
        <Button compact onClick={() => save(null)}>
          It all goes by truck
        </Button>
      </div>
    </form>
  );
}

function AgainstToday({ today }: { today: Today }): ReactNode {
  const { study, quote, askOfQuote } = useBench();
  const { baseline, scenario } = study;
  const stress = quote.result?.answer.quote?.stress;
  const truckRates = describeTruckRates(today, scenario.truckRate, formatExact);
  const row = (name: string, now: number, quoted?: number): ReactNode[] => [
    name,
    formatAmount(now),
    formatAmount(quoted ?? NaN),
    <Gain key="gain" amount={(quoted ?? NaN) - now} />,
  ];
  return (
    <>
      <p className="muted small">
        {baseline
          ? `${capitalize(pricesOf(baseline))}. The shipper ${baseline.bogies === undefined ? 'should be reserving' : 'reserves'} ${bogiesOf(today.bogies)}.`
          : 'There is none: everything goes by truck.'}
      </p>
      <DataTable
        label="The quote against today"
        columns={[useUnits().perDay, 'Today', 'The quote', 'Gain']}
        rows={[
          row('Railroad’s profit', today.railroadProfit, stress?.assumed.railroadProfit),
          row('Shipper’s saving', today.shipperSaving, stress?.assumed.shipperSaving),
        ]}
      />
      {truckRates &&
        (today.explained ? (
          <p className="muted small">{truckRates}</p>
        ) : (
          <Notice tone="warn">{truckRates}</Notice>
        ))}
      {baseline && (
        <Checkbox
          label="Quote only what leaves the shipper no worse off"
          checked={study.quote?.noWorseOff ?? false}
          onChange={(noWorseOff) => askOfQuote({ noWorseOff })}
        />
      )}
    </>
  );
}

export function TodayCard(): ReactNode {
  const { today } = useBench();
  const [isEditing, setEditing] = useState(false);
  return (
    <section className="card stack tight" aria-label="Today’s contract">
      <div className="row spread">
        <h2>{today ? 'Against today’s contract' : 'What is today’s contract?'}</h2>
        {today && (
          <Button
            compact
            aria-label={isEditing ? 'Keep today’s contract as it was' : 'Change today’s contract'}
            onClick={() => setEditing(!isEditing)}
          >
            {isEditing ? 'Keep' : 'Change'}
          </Button>
        )}
      </div>
      {today && !isEditing ? <AgainstToday today={today} /> : <TodayForm onDone={() => setEditing(false)} />}
    </section>
  );
}
