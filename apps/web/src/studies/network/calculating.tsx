import type { ReactNode } from 'react';
import { Button } from '../../ui/forms/button.js';
import { Notice } from '../../ui/layout/notice.js';
import type { CalculationName } from './calculations.js';
import type { Calculation } from './use-calculation.js';

interface CalculatingProps {
  calculation: Calculation<CalculationName>;
  /** Such as "the single tariff". */
  what: string;
}

/** A calculation's progress with a way to cancel it, or why it has no answer. */
export function Calculating({ calculation, what }: CalculatingProps): ReactNode {
  const { status, progress, error, cancel, retry } = calculation;
  if (status === 'working') {
    return (
      <div className="row calculating no-print" aria-busy>
        <span>Working out {what}</span>
        <progress aria-label={`Working out ${what}`} value={progress} />
        <Button compact aria-label={`Cancel ${what}`} onClick={cancel}>
          Cancel
        </Button>
      </div>
    );
  }
  if (status !== 'cancelled' && !error) return null;
  return (
    <Notice tone="warn">
      {error ?? `You cancelled ${what}.`}{' '}
      <Button compact onClick={retry}>
        Run again
      </Button>
    </Notice>
  );
}
