import { PRACTICE_ROUND, type View } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { DataTable } from '../ui/layout/data-table.js';
import { capitalize, formatAmount, formatExact } from '../ui/text/format.js';
import { useUnits } from '../ui/text/units.js';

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
  const wagons = capitalize(units.wagons);
  return (
    <>
      <DataTable
        label="Your rounds"
        columns={[
          'Round',
          'Fee',
          'Rate',
          theory ? `${wagons} (best)` : wagons,
          ...(withGains ? ['Score'] : []),
        ]}
        rows={rounds.map(({ round, role, offer, bogies, bestResponse, payoff, assisted }) => [
          <>
            {round === PRACTICE_ROUND ? 'Practice' : round}
            {assisted && '*'} <span className={`toned tone-${role}`}>{role}</span>
          </>,
          formatExact(offer?.fee ?? NaN),
          formatExact(offer?.rate ?? NaN),
          theory ? `${bogies} (${bestResponse})` : bogies,
          ...(withGains ? [formatAmount(payoff)] : []),
        ])}
      />
      <p className="muted small">
        Fee in {units.feeUnit}, rate in {units.rateUnit}.
        {withGains && ` The score is your expected profit or saving, in ${units.perDay}.`}
        {rounds.some(({ assisted }) => assisted) && ' * A bot moved for you.'}
      </p>
    </>
  );
}
