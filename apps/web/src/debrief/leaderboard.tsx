import { t } from '@lingui/core/macro';
import { ROLES, type StageDebrief, type Standing } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { formatAmount } from '../ui/text/format.js';
import { Badge } from '../ui/layout/notice.js';
import { PagedTable } from '../ui/layout/paged-table.js';
import { SeatName } from '../ui/layout/seat-name.js';
import { useUnits } from '../ui/text/units.js';

const PROJECTED_PLACES = 5;

/** A slide names only those who did well: a few of the better half, who gained, and played every round themselves. */
function leaders(standings: Standing[]): Standing[] {
  return standings
    .filter(
      ({ rank, payoff, assistedRounds }) =>
        rank !== null && 2 * rank <= standings.length && payoff! > 0 && assistedRounds === 0,
    )
    .slice(0, PROJECTED_PLACES);
}

export function Leaderboard({
  stage,
  projected,
  aliased,
}: {
  stage: StageDebrief;
  projected: boolean;
  aliased?: boolean;
}): ReactNode {
  const units = useUnits();
  return (
    <div className="stack tight">
      <div className="columns leaderboard">
        {ROLES.filter((role) => stage.leaderboard[role].length > 0).map((role) => (
          <section key={role} className={`stack tight tone-${role}`}>
            <h2 className="toned">
              {role === 'railroad' ? t`Railroads, by profit` : t`Shippers, by saving`}
            </h2>
            <PagedTable
              label={role === 'railroad' ? t`Leaderboard of railroads` : t`Leaderboard of shippers`}
              columns={[t`Place`, t`Name`, units.perDay]}
              textColumns={2}
              pageSize={10}
              items={projected ? leaders(stage.leaderboard[role]) : stage.leaderboard[role]}
              cellsOf={(standing) => [
                standing.rank ?? '–',
                <>
                  <SeatName seat={standing} aliased={aliased} />
                  {standing.assistedRounds > 0 && (
                    <Badge tone="warn">
                      {t`Bot played ${standing.assistedRounds} of ${standing.rounds}`}
                    </Badge>
                  )}
                </>,
                formatAmount(standing.payoff ?? NaN),
              ]}
            />
          </section>
        ))}
      </div>
      <p className="muted footnote">{t`Money is the game’s score, and depends on the partners drawn. Grades go by each student’s own decisions.`}</p>
    </div>
  );
}
