import { plural, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { Step } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { capitalize, formatExact } from '../ui/text/format.js';
import { Badge } from '../ui/layout/notice.js';
import { useUnits } from '../ui/text/units.js';
import { roleName } from '../ui/text/roles.js';

function Deed({ step, terse }: { step: Step; terse: boolean }): ReactNode {
  const { terms, wagonCount } = useUnits();
  const { role, type, fee = 0, rate = 0, bogies = 0 } = step;
  const side = <strong className="toned">{capitalize(roleName(role))}</strong>;
  if (type === 'offer' && terse)
    return (
      <Trans>
        {side} fee {formatExact(fee)}, rate {formatExact(rate)}
      </Trans>
    );
  if (type === 'offer')
    return (
      <Trans>
        {side} offered {terms({ fee, rate })}
      </Trans>
    );
  if (type === 'reserve')
    return (
      <Trans>
        {side} reserved {wagonCount(bogies)}
      </Trans>
    );
  return type === 'accept' ? <Trans>{side} accepted</Trans> : <Trans>{side} rejected the offer</Trans>;
}

/** One table's moves in one round. With `latest`, only that many of the last, a line each. */
export function StepList({ steps, latest }: { steps: Step[]; latest?: number }): ReactNode {
  const terse = latest !== undefined;
  const skipped = Math.max(0, steps.length - (latest ?? Infinity));
  return (
    <>
      {skipped > 0 && (
        <p className="muted">{t`After ${plural(skipped, { one: '# earlier offer', other: '# earlier offers' })}:`}</p>
      )}
      <ol className="stations" start={skipped + 1} style={{ counterReset: `station ${skipped}` }}>
        {steps.slice(skipped).map((step, index) => (
          <li key={index} className={`tone-${step.role}`}>
            <Deed {...{ step, terse }} />{' '}
            {step.mover !== 'player' && (
              <Badge>{step.mover === 'bot' || terse ? t`Bot` : t`Bot stood in`}</Badge>
            )}
          </li>
        ))}
      </ol>
    </>
  );
}
