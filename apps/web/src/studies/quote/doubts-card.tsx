import { roundSteps, suggestedDemandDoubt } from '@raildeal/model';
import { useMemo, useState, type ReactNode } from 'react';
import { Button } from '../../ui/forms/button.js';
import { Checkbox } from '../../ui/forms/field.js';
import { formatCount, formatExact, formatPercent } from '../../ui/text/format.js';
import { useUnits } from '../../ui/text/units.js';
import { useBench } from '../bench.js';
import { CheckedNumber } from '../checked-fields.js';
import { DoubtsEditor } from './doubts-editor.js';

function Suggestion(): ReactNode {
  const { study, past, doubts, askOfQuote } = useBench();
  const { days } = study.scenario;
  const demand = useMemo(() => past && suggestedDemandDoubt(past.values, days), [past, days]);
  if (!demand) return null;
  return (
    <div className="row spread suggestion">
      <p className="small">
        By your history, demand over {formatCount(days, 'day')} may be off by <b>{formatPercent(demand)}</b>.
      </p>
      {demand !== doubts.demand && (
        <Button compact onClick={() => askOfQuote({ doubts: { ...doubts, demand } })}>
          Doubt it by {formatPercent(demand)}
        </Button>
      )}
    </div>
  );
}

export function DoubtsCard(): ReactNode {
  const { study, doubts, askOfQuote } = useBench();
  const { allowCap = true, promisedSaving, steps } = study.quote ?? {};
  const units = useUnits();
  const [startsOpen] = useState(!allowCap || promisedSaving !== undefined);
  const usual = roundSteps(study.scenario);
  const step = (term: 'fee' | 'rate') => ({
    value: steps?.[term],
    placeholder: formatExact(usual[term]),
    onChange: (size: number) => askOfQuote({ steps: { ...steps, [term]: size } }),
    onClear: () => askOfQuote({ steps: { ...steps, [term]: undefined } }),
  });
  return (
    <section className="card stack tight" aria-label="Doubts">
      <h2>What might we have wrong?</h2>
      <DoubtsEditor value={doubts} onChange={(next) => askOfQuote({ doubts: next })} />
      <Suggestion />
      <details open={startsOpen}>
        <summary>Promise a saving, or rule out a cap</summary>
        <div className="stack tight">
          <Checkbox
            label="No cap: offer the whole fleet"
            checked={!allowCap}
            onChange={(isRuledOut) => askOfQuote({ allowCap: !isRuledOut })}
          />
          <div className="fields short">
            <CheckedNumber
              label="The shipper saves at least"
              unit={units.perDay}
              value={promisedSaving}
              onChange={(saving) => askOfQuote({ promisedSaving: saving })}
              onClear={() => askOfQuote({ promisedSaving: undefined })}
            />
          </div>
          <div className="fields short">
            <CheckedNumber label="Quote fees in steps of" {...step('fee')} />
            <CheckedNumber label="Quote rates in steps of" {...step('rate')} />
          </div>
        </div>
      </details>
    </section>
  );
}
