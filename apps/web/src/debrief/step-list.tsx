import type { Step } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { capitalize, formatCount, formatExact } from '../ui/text/format.js';
import { Badge } from '../ui/layout/notice.js';
import { useUnits, type Units } from '../ui/text/units.js';

function deedOf({ type, fee = 0, rate = 0, bogies = 0 }: Step, units: Units, terse: boolean): string {
  if (type === 'offer' && terse) return `fee ${formatExact(fee)}, rate ${formatExact(rate)}`;
  if (type === 'offer') return `offered ${units.terms({ fee, rate })}`;
  if (type === 'reserve') return `reserved ${units.wagonCount(bogies)}`;
  return type === 'accept' ? 'accepted' : 'rejected the offer';
}

/** One table's moves in one round. With `latest`, only that many of the last, a line each. */
export function StepList({ steps, latest }: { steps: Step[]; latest?: number }): ReactNode {
  const units = useUnits();
  const terse = latest !== undefined;
  const skipped = Math.max(0, steps.length - (latest ?? Infinity));
  return (
    <>
      {skipped > 0 && <p className="muted">After {formatCount(skipped, 'earlier offer')}:</p>}
      <ol className="stations" start={skipped + 1} style={{ counterReset: `station ${skipped}` }}>
        {steps.slice(skipped).map((step, index) => (
          <li key={index} className={`tone-${step.role}`}>
            <strong className="toned">{capitalize(step.role)}</strong> {deedOf(step, units, terse)}{' '}
            {step.mover !== 'player' && (
              <Badge>{step.mover === 'bot' || terse ? 'Bot' : 'Bot stood in'}</Badge>
            )}
          </li>
        ))}
      </ol>
    </>
  );
}
