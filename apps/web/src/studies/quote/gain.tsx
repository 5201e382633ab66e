import type { ReactNode } from 'react';
import { formatAmount } from '../../ui/text/format.js';

/** A change in money, with its sign. */
export function Gain({ amount }: { amount: number }): ReactNode {
  const text = formatAmount(Math.abs(amount));
  if (!/[1-9]/.test(text)) return text;
  return (
    <strong className={`toned tone-${amount < 0 ? 'bad' : 'good'}`}>
      {amount < 0 ? '−' : '+'}
      {text}
    </strong>
  );
}
