import type { View } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Term } from '../ui/layout/term.js';
import { useUnits } from '../ui/text/units.js';

export function Advice({ advice }: { advice: NonNullable<View['advice']> }): ReactNode {
  const { money, wagon, wagonCount } = useUnits();
  const { bogies, proposition2, deltaBefore, deltaAfter } = advice;
  return (
    <details className="notice tone-good small advice">
      <summary>
        {bogies > 0
          ? `The cheapest choice is ${wagonCount(bogies)}. Why?`
          : 'Trucks alone are cheapest. Why?'}
      </summary>
      {deltaBefore !== null && (
        <p>{`The last ${wagon} still cuts your cost by ${money(-deltaBefore)} a day.`}</p>
      )}
      <p>
        {deltaAfter === null
          ? 'The fleet has no more.'
          : `One more ${wagon} would add ${money(deltaAfter)} a day.`}
      </p>
      {proposition2 === bogies ? (
        <p>
          This is <Term of="Proposition 2" />: stop where Δ, the cost of one more, is no longer negative.
        </p>
      ) : (
        <p>
          <Term of="Proposition 2" /> would stop at {proposition2}, but this cost curve has a deeper valley
          further on.
        </p>
      )}
    </details>
  );
}
