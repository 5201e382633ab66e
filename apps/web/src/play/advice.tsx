import type { View } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { formatCount } from '../ui/format.js';
import { Term } from '../ui/term.js';
import { useUnits } from '../ui/units.js';

export function Advice({ advice }: { advice: NonNullable<View['advice']> }): ReactNode {
  const { money } = useUnits();
  const { bogies, proposition2, deltaBefore, deltaAfter } = advice;
  const confirmed = proposition2 === bogies;
  return (
    <div className="notice tone-good small small-print">
      <strong>
        {confirmed ? (
          <>
            <Term of="Proposition 2" /> advises
          </>
        ) : (
          'The cheapest is'
        )}{' '}
        {bogies > 0 ? formatCount(bogies, 'bogie') : 'trucks only'}.
      </strong>{' '}
      {deltaBefore !== null && `Bogie ${bogies} still cuts your cost by ${money(-deltaBefore)} a day. `}
      {deltaAfter === null
        ? 'The fleet has no more.'
        : `${bogies > 0 ? 'One more' : 'Even the first bogie'} would add ${money(deltaAfter)} a day.`}
      {deltaBefore !== null &&
        deltaAfter !== null &&
        ' This is where Δ, the cost of one more bogie, changes sign.'}
      {!confirmed && (
        <>
          {' '}
          <Term of="Proposition 2" /> would stop at {proposition2}, but this cost curve has a deeper valley
          further on.
        </>
      )}
    </div>
  );
}
