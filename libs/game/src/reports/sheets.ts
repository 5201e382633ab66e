import { EXPORT_SHEETS, type ExportSheet, type Role, ROLES } from '@raildeal/protocol';
import type { Cell, Sheet } from '@raildeal/tabular';
import { seatLabel } from '../seats.js';
import type { Player, Session } from '../session.js';
import { isAssisted, offerCount, roleOf, type Table } from '../table.js';
import { appraiseTable } from './appraisal.js';
import { leaderboard } from './leaderboard.js';
import { resultOf } from './results.js';

/** A column carries its own entry in the codebook, so the two cannot drift apart. */
type Column<Row> = [name: string, meaning: string, value: (row: Row) => Cell | undefined];

interface Layout {
  columns: [name: string, meaning: string][];
  rows: () => Cell[][];
}

function layout<Row>(rows: () => Row[], columns: Column<Row>[]): Layout {
  return {
    columns: columns.map(([name, meaning]) => [name, meaning]),
    rows: () => rows().map((row) => columns.map(([, , value]) => value(row) ?? null)),
  };
}

const place: Column<{ table: Table }>[] = [
  ['round', 'Round, from 1', ({ table }) => table.round],
  ['table', 'Table number within the round', ({ table }) => table.number],
];

function author(session: Session): Column<{ table: Table; role: Role; at: number }>[] {
  return [
    ['time', 'When it was saved, in UTC', ({ at }) => new Date(at)],
    ['role', 'railroad or shipper', ({ role }) => role],
    ['name', 'Who held the seat', ({ table, role }) => seatLabel(session, table, role).name],
    ['player_id', 'As in the students sheet; empty for a bot', ({ table, role }) => table.seats[role]],
  ];
}

function roundsLayout(session: Session): Layout {
  const { currency = 'money', unit = 'unit' } = session.plan.scenario;
  const rowOf = (table: Table) => ({
    ...resultOf(session, table),
    ...appraiseTable(session.plan.theory, table),
    table,
  });
  type Row = ReturnType<typeof rowOf>;
  const perDay = `${currency} per day`;
  return layout<Row>(
    () => session.allTables().flatMap((table) => (table.outcome ? [rowOf(table)] : [])),
    [
      ...place,
      ['stage', 'Name of the stage', (row) => row.stage],
      ...ROLES.map((role): Column<Row> => [role, `Name of the ${role}`, (row) => row[role]]),
      ['fee', `Reservation fee, ${currency} per bogie per day; empty if rejected`, (row) => row.fee],
      ['rate', `Freight rate, ${currency} per ${unit}; empty if rejected`, (row) => row.rate],
      ['bogies', 'Bogies reserved; 0 is no deal', (row) => row.bogies],
      ['best_response', 'Bogies that cost the shipper least under the last offer', (row) => row.bestResponse],
      ['offers', 'Offers made, counter-offers included', ({ table }) => offerCount(table)],
      ...(['expected', 'realized'] as const).flatMap((kind): Column<Row>[] => {
        const basis = kind === 'expected' ? `expected, ${perDay}` : `on the days drawn, ${perDay}`;
        return [
          [`${kind}_railroad_profit`, `Railroad's profit, ${basis}`, (row) => row[kind].railroadProfit],
          [`${kind}_shipper_cost`, `Shipper's cost, ${basis}`, (row) => row[kind].shipperCost],
          [
            `${kind}_shipper_saving`,
            `Shipper's saving against trucks only, ${basis}`,
            (row) => row[kind].shipperSaving,
          ],
        ];
      }),
      ['efficiency', 'Expected joint surplus as a share of the first best', (row) => row.efficiency],
      ['lost_to_no_deal', `Surplus lost because there was no deal, ${perDay}`, (row) => row.losses.noDeal],
      ['lost_to_terms', `Surplus lost even under the best response, ${perDay}`, (row) => row.losses.terms],
      ['lost_to_choice', `Further surplus lost by the bogies chosen, ${perDay}`, (row) => row.losses.choice],
      ...ROLES.flatMap((role): Column<Row>[] => [
        [`${role}_id`, `The ${role}'s player_id; empty for a bot`, ({ table }) => table.seats[role]],
        [
          `${role}_assisted`,
          `1 if a bot decided for the ${role}'s student`,
          ({ table }) => Number(isAssisted(table, role)),
        ],
      ]),
    ],
  );
}

function movesLayout(session: Session): Layout {
  return layout(
    () => session.allTables().flatMap((table) => table.steps.map((step) => ({ ...step, table }))),
    [
      ...place,
      ...author(session),
      ['type', 'offer, accept, reject, reserve or ready', (step) => step.type],
      ['fee', 'Fee offered', (step) => step.fee],
      ['rate', 'Rate offered', (step) => step.rate],
      ['bogies', 'Bogies reserved', (step) => step.bogies],
      ['made_by', 'player; bot; or stand-in, a bot that moved for a student', (step) => step.mover],
    ],
  );
}

function messagesLayout(session: Session): Layout {
  return layout(
    () => session.allTables().flatMap((table) => table.messages.map((message) => ({ ...message, table }))),
    [...place, ...author(session), ['text', 'The message', (message) => message.text]],
  );
}

function studentsLayout(session: Session): Layout {
  const movesBy = ({ id }: Player, mover: string): number =>
    session
      .tablesOf(id)
      .flatMap((table) =>
        table.steps.filter((step) => step.role === roleOf(table, id) && step.mover === mover),
      ).length;
  const standings = session.plan.stages.flatMap((stage) =>
    ROLES.flatMap((role): Column<Player>[] => {
      const board = new Map(
        leaderboard(session, stage, role).map((standing) => [standing.player.id, standing]),
      );
      const prefix = `stage${stage.index + 1}_${role}`;
      const scope = `as ${role} in "${stage.name}", with an assisted round as 0 (empty if all were)`;
      return [
        [`${prefix}_payoff`, `Mean expected payoff per day ${scope}`, ({ id }) => board.get(id)?.payoff],
        [`${prefix}_rank`, `Rank of that payoff ${scope}; 1 is best`, ({ id }) => board.get(id)?.rank],
      ];
    }),
  );
  return layout(
    () => [...session.players.values()].sort((a, b) => a.number - b.number),
    [
      ['name', 'As typed on joining, or as the host renamed it', (player) => player.name],
      ['player_id', 'Identifies the student in the other sheets', (player) => player.id],
      ['joined', 'When the student joined, in UTC', (player) => new Date(player.joinedAt)],
      [
        'removed',
        '1 if the host removed the student, who is then unranked',
        (player) => Number(player.removed),
      ],
      [
        'rounds_played',
        'Settled rounds at which the student held a seat',
        (player) => session.settledTablesOf(player.id).length,
      ],
      [
        'rounds_assisted',
        'Of those, rounds in which a bot decided for the student',
        (player) =>
          session.settledTablesOf(player.id).filter((table) => isAssisted(table, roleOf(table, player.id)))
            .length,
      ],
      ['own_moves', 'Moves the student made', (player) => movesBy(player, 'player')],
      ['stand_in_moves', 'Moves a bot made for the student', (player) => movesBy(player, 'stand-in')],
      ...standings,
    ],
  );
}

const LAYOUTS: Record<ExportSheet, (session: Session) => Layout> = {
  rounds: roundsLayout,
  moves: movesLayout,
  messages: messagesLayout,
  students: studentsLayout,
  codebook: (session) => ({
    columns: ['sheet', 'column', 'meaning'].map((name) => [name, '']),
    rows: () =>
      EXPORT_SHEETS.filter((sheet) => sheet !== 'codebook').flatMap((sheet) =>
        LAYOUTS[sheet](session).columns.map((column) => [sheet, ...column]),
      ),
  }),
};

export function sheetOf(session: Session, name: ExportSheet): Sheet {
  const { columns, rows } = LAYOUTS[name](session);
  return { name, columns: columns.map(([column]) => column), rows: rows() };
}
