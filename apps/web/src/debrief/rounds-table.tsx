import { select, t } from '@lingui/core/macro';
import { PRACTICE_ROUND, type View } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { DataTable } from '../ui/layout/data-table.js';
import { formatAmount, formatExact } from '../ui/text/format.js';
import { useUnits } from '../ui/text/units.js';
import { roleName } from '../ui/text/roles.js';

type PastRound = View['history'][number] & { bestResponse?: number };

/** A player's own rounds. */
export function RoundsTable({
  rounds,
  withGains = true,
}: {
  rounds: PastRound[];
  withGains?: boolean;
}): ReactNode {
  const units = useUnits();
  const theory = rounds.some(({ bestResponse }) => bestResponse !== undefined);

  return (
    <>
      <DataTable
        label={t`Your rounds`}
        columns={[
          t`Round`,
          t`Fee`,
          t`Rate`,
          theory
            ? t`${select(units.wagon, { bogie: 'Bogies', other: 'Wagons' })} (best)`
            : t`${select(units.wagon, { bogie: 'Bogies', other: 'Wagons' })}`,
          ...(withGains ? [t`Score`] : []),
        ]}
        rows={rounds.map(({ round, role, offer, bogies, bestResponse, payoff, assisted }) => [
          <>
            {round === PRACTICE_ROUND ? t`Practice` : round}
            {assisted && '*'} <span className={`toned tone-${role}`}>{roleName(role)}</span>
          </>,
          formatExact(offer?.fee ?? NaN),
          formatExact(offer?.rate ?? NaN),
          theory ? `${bogies} (${bestResponse})` : bogies,
          ...(withGains ? [formatAmount(payoff)] : []),
        ])}
      />
      <p className="muted small">
        {t`Fee in ${units.feeUnit}, rate in ${units.rateUnit}.`}
        {withGains && ` ${t`The score is your expected profit or saving, in ${units.perDay}.`}`}
        {rounds.some(({ assisted }) => assisted) && ` ${t`* A bot moved for you.`}`}
      </p>
    </>
  );
}
