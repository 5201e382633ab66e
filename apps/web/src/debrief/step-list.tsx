import type { Step } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { capitalize, formatCount } from '../ui/format.js';
import { Badge } from '../ui/notice.js';
import { useUnits, type Units } from '../ui/units.js';

function deedOf({ type, fee = 0, rate = 0, bogies = 0 }: Step, units: Units): string {
  if (type === 'offer') return `offered ${units.terms({ fee, rate })}`;
  if (type === 'reserve') return `reserved ${formatCount(bogies, 'bogie')}`;
  return type === 'accept' ? 'accepted' : 'rejected the offer';
}

/** One table's moves in one round. */
export function StepList({ steps }: { steps: Step[] }): ReactNode {
  const units = useUnits();
  return (
    <ol className="stations">
      {steps.map((step, index) => (
        <li key={index} className={`tone-${step.role}`}>
          <strong className="toned">{capitalize(step.role)}</strong> {deedOf(step, units)}{' '}
          {step.mover !== 'player' && <Badge>{step.mover === 'bot' ? 'Bot' : 'Bot stood in'}</Badge>}
        </li>
      ))}
    </ol>
  );
}
