import { select, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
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
          ? t`The cheapest choice is ${wagonCount(bogies)}. Why?`
          : t`Trucks alone are cheapest. Why?`}
      </summary>
      {deltaBefore !== null && (
        <p>{t`The last ${select(wagon, { bogie: 'bogie', other: 'wagon' })} still cuts your cost by ${money(-deltaBefore)} a day.`}</p>
      )}
      <p>
        {deltaAfter === null
          ? t`The fleet has no more.`
          : t`One more ${select(wagon, { bogie: 'bogie', other: 'wagon' })} would add ${money(deltaAfter)} a day.`}
      </p>
      {proposition2 === bogies ? (
        <p>
          <Trans>
            This is <Term of="Proposition 2">Proposition 2</Term>: stop where Δ, the cost of one more, is no
            longer negative.
          </Trans>
        </p>
      ) : (
        <p>
          <Trans>
            <Term of="Proposition 2">Proposition 2</Term> would stop at {proposition2}, but this cost curve
            has a deeper valley further on.
          </Trans>
        </p>
      )}
    </details>
  );
}
