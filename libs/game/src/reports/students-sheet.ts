import { ROLES } from '@raildeal/protocol';
import { studentsOf } from '../session/enrolment.js';
import { movesOnByItself } from '../session/deadlines.js';
import { planFor } from '../plan/own-plan.js';
import type { Player } from '../session/records.js';
import type { Session } from '../session/session.js';
import { roleOf } from '../table/table.js';
import { type Column, layout, type Layout, SHARE, stylesOf, TIME } from './columns.js';
import { assistedRoundsOf, gradeOf } from './grades.js';
import { leaderboard } from './leaderboard.js';

const ROSTER_COLUMNS: Column<Player>[] = [
  [
    'student_id',
    'As on the roster, as text; empty for one who joined before there was a roster',
    (player) => player.studentId,
  ],
  [
    'absent',
    '1 if the student is on the roster and never joined',
    (player) => Number(Boolean(player.absent)),
  ],
];

const whoColumns = (session: Session): Column<Player>[] => [
  ['name', 'As typed on joining or listed on the roster, or as the host renamed it', (player) => player.name],
  ...(session.controls.entry ? ROSTER_COLUMNS : []),
];

const roundsColumns = (session: Session): Column<Player>[] => [
  [
    'rounds_played',
    'Settled rounds at which the student held a seat',
    (player) => session.settledTablesOf(player.id).length,
  ],
  [
    'rounds_assisted',
    'Of those, rounds in which a bot decided for the student',
    (player) => assistedRoundsOf(session, player),
  ],
];

/** Only what a gradebook needs. */
export function gradesLayout(session: Session): Layout {
  const outOf100 = (player: Player): number | null => {
    const { grade } = gradeOf(session, player);
    return grade && Number((100 * grade).toFixed(2));
  };
  return layout(
    () => studentsOf(session),
    [
      ...whoColumns(session),
      ['grade_out_of_100', "The students sheet's grade, times 100; empty if no round counts", outOf100],
      ...roundsColumns(session),
    ],
  );
}

export function studentsLayout(session: Session): Layout {
  const movesBy = ({ id }: Player, mover: string): number =>
    session
      .tablesOf(id)
      .flatMap((table) =>
        table.steps
          .filter((step) => step.role === roleOf(table, id) && step.mover === mover)
          .filter(
            ({ type }) => mover === 'player' || type !== 'ready' || !movesOnByItself(session.plan, table),
          ),
      ).length;
  const standings = session.plan.stages.flatMap((stage) =>
    ROLES.flatMap((role): Column<Player>[] => {
      const board = new Map(
        leaderboard(session, stage, role).map((standing) => [standing.player.id, standing]),
      );
      const prefix = `stage${stage.index + 1}_${role}`;
      const scope = `as ${role} in "${stage.name}", with an assisted round as 0 (empty if all were)`;
      return [
        [
          `${prefix}_payoff`,
          `Mean expected payoff per day ${scope}`,
          ({ id }) => board.get(id)?.payoff,
          stylesOf(session).money,
        ],
        [`${prefix}_rank`, `Rank of that payoff ${scope}; 1 is best`, ({ id }) => board.get(id)?.rank],
      ];
    }),
  );
  return layout(
    () => studentsOf(session),
    [
      ...whoColumns(session),
      ['player_id', 'Identifies the student in the other sheets', (player) => player.id],
      [
        'joined',
        'When the student joined, in UTC',
        (player) => (player.absent ? null : new Date(player.joinedAt)),
        TIME,
      ],
      [
        'removed',
        '1 if the host removed the student, who is then unranked',
        (player) => Number(player.removed),
      ],
      ...roundsColumns(session),
      ['own_moves', 'Moves the student made', (player) => movesBy(player, 'player')],
      ['stand_in_moves', 'Moves a bot made for the student', (player) => movesBy(player, 'stand-in')],
      ...standings,
      [
        'grade',
        "Quality of the student's own decisions, from 0 to 1: the mean of the roles played",
        (player) => gradeOf(session, player).grade,
        SHARE,
      ],
      ...ROLES.map((role): Column<Player> => [
        `${role}_grade`,
        `Mean of the student's ${role}_quality, without tables that were excluded one by one`,
        (player) => gradeOf(session, player)[role],
        SHARE,
      ]),
      [
        'excluded',
        "1 if the host left the student's tables out of the debrief",
        (player) => Number(Boolean(player.excluded)),
      ],
      ...(['money', 'volume'] as const).map((part): Column<Player> => [
        `${part}_scale`,
        `What the student's ${part === 'money' ? 'prices and costs were' : 'demand was'} multiplied by; payoffs in this sheet are scaled back`,
        (player) => planFor(session, player).scale?.[part] ?? 1,
      ]),
    ],
  );
}
