import { ROLES, type StageDebrief } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { formatAmount } from '../ui/format.js';
import { Badge } from '../ui/notice.js';
import { PagedTable } from '../ui/paged-table.js';
import { SeatName } from '../ui/seat-name.js';
import { useUnits } from '../ui/units.js';

/** With `top`, only that many places. */
export function Leaderboard({ stage, top }: { stage: StageDebrief; top?: number }): ReactNode {
  const units = useUnits();
  return (
    <div className="stack tight">
      <div className="columns leaderboard">
        {ROLES.filter((role) => stage.leaderboard[role].length > 0).map((role) => (
          <section key={role} className={`stack tight tone-${role}`}>
            <h2 className="toned">{role === 'railroad' ? 'Railroads, by profit' : 'Shippers, by saving'}</h2>
            <PagedTable
              label={`Leaderboard of ${role}s`}
              columns={['Place', 'Name', units.perDay]}
              textColumns={2}
              pageSize={10}
              items={stage.leaderboard[role].slice(0, top)}
              cellsOf={(standing) => [
                standing.rank ?? '–',
                <>
                  <SeatName seat={standing} />
                  {standing.assistedRounds > 0 && (
                    <Badge tone="warn">
                      Bot played {standing.assistedRounds} of {standing.rounds}
                    </Badge>
                  )}
                </>,
                formatAmount(standing.payoff ?? NaN),
              ]}
            />
          </section>
        ))}
      </div>
      <p className="muted footnote">
        Ranked by expected gain, so luck plays no part. A round that a bot played for a student earns nothing.
      </p>
    </div>
  );
}
