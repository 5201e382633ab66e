import { EXPORT_SHEETS, type ExportSheet, type Role, ROLES } from '@raildeal/protocol';
import type { Sheet } from '@raildeal/tabular';
import { planAt } from '../plan/own-plan.js';
import { seatLabel } from '../session/seats.js';
import type { Session } from '../session/session.js';
import { isAssisted, isScored, offerCount, type Table } from '../table/table.js';
import { appraiseTable } from './appraisal.js';
import { type Column, layout, type Layout, SHARE, stylesOf, TIME } from './columns.js';
import { qualityAt } from './grades.js';
import { resultOf } from './results.js';
import { gradesLayout, studentsLayout } from './students-sheet.js';

const place: Column<{ table: Table }>[] = [
  [
    'round',
    'Round, from 1; 0 is practice, which only the moves and messages list',
    ({ table }) => table.round,
  ],
  ['table', 'Table number within the round', ({ table }) => table.number],
];

function author(session: Session): Column<{ table: Table; role: Role; at: number }>[] {
  return [
    ['time', 'When it was saved, in UTC', ({ at }) => new Date(at), TIME],
    ['role', 'railroad or shipper', ({ role }) => role],
    ['name', 'Who held the seat', ({ table, role }) => seatLabel(session, table, role).name],
    ['player_id', 'As in the students sheet; empty for a bot', ({ table, role }) => table.seats[role]],
  ];
}

function roundsLayout(session: Session): Layout {
  const style = stylesOf(session);
  const rowOf = (table: Table) => ({
    ...resultOf(session, table),
    ...appraiseTable(planAt(session, table).theory, table),
    table,
  });
  type Row = ReturnType<typeof rowOf>;
  const [perDay] = style.money;
  return layout<Row>(
    () => session.allTables().flatMap((table) => (isScored(table) ? [rowOf(table)] : [])),
    [
      ...place,
      ['stage', 'Name of the stage', (row) => row.stage],
      ...ROLES.map((role): Column<Row> => [role, `Name of the ${role}`, (row) => row[role]]),
      ['fee', `Reservation fee, ${style.fee[0]}; empty if rejected`, (row) => row.fee, style.fee],
      ['rate', `Freight rate, ${style.rate[0]}; empty if rejected`, (row) => row.rate, style.rate],
      ['bogies', 'Bogies reserved; 0 is no deal', (row) => row.bogies],
      ['best_response', 'Bogies that cost the shipper least under the last offer', (row) => row.bestResponse],
      ['offers', 'Offers made, counter-offers included', ({ table }) => offerCount(table)],
      ...(['expected', 'realized'] as const).flatMap((kind): Column<Row>[] => {
        const basis = kind === 'expected' ? `expected, ${perDay}` : `on the days drawn, ${perDay}`;
        return [
          [
            `${kind}_railroad_profit`,
            `Railroad's profit, ${basis}`,
            (row) => row[kind].railroadProfit,
            style.money,
          ],
          [`${kind}_shipper_cost`, `Shipper's cost, ${basis}`, (row) => row[kind].shipperCost, style.money],
          [
            `${kind}_shipper_saving`,
            `Shipper's saving against trucks only, ${basis}`,
            (row) => row[kind].shipperSaving,
            style.money,
          ],
        ];
      }),
      ['efficiency', 'Expected joint surplus as a share of the first best', (row) => row.efficiency, SHARE],
      [
        'lost_to_no_deal',
        `Surplus lost because there was no deal, ${perDay}`,
        (row) => row.losses.noDeal,
        style.money,
      ],
      [
        'lost_to_terms',
        `Surplus lost even under the best response, ${perDay}`,
        (row) => row.losses.terms,
        style.money,
      ],
      [
        'lost_to_choice',
        `Further surplus lost by the bogies chosen, ${perDay}`,
        (row) => row.losses.choice,
        style.money,
      ],
      ...ROLES.flatMap((role): Column<Row>[] => [
        [`${role}_id`, `The ${role}'s player_id; empty for a bot`, ({ table }) => table.seats[role]],
        [
          `${role}_assisted`,
          `1 if a bot decided for the ${role}'s student`,
          ({ table }) => Number(isAssisted(table, role)),
        ],
      ]),
      ...ROLES.map((role): Column<Row> => [
        `${role}_quality`,
        `Quality of the ${role}'s own decision, from 0 to 1; empty if it had none to make`,
        ({ table }) => qualityAt(session, table, role),
        SHARE,
      ]),
      [
        'gave_away',
        "The side that took a clear loss to another student's gain, if one did",
        (row) => row.gaveAway,
      ],
      ['excluded', '1 if the host left this table out of the debrief', (row) => Number(row.excluded)],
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
      ['fee', 'Fee offered', (step) => step.fee, stylesOf(session).fee],
      ['rate', 'Rate offered', (step) => step.rate, stylesOf(session).rate],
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

const LAYOUTS: Record<ExportSheet, (session: Session) => Layout> = {
  rounds: roundsLayout,
  moves: movesLayout,
  messages: messagesLayout,
  students: studentsLayout,
  grades: gradesLayout,
  codebook: (session) => ({
    columns: ['sheet', 'column', 'meaning'].map((name) => [name, '']),
    rows: () =>
      EXPORT_SHEETS.filter((sheet) => sheet !== 'codebook').flatMap((sheet) =>
        LAYOUTS[sheet](session).columns.map(([column, meaning]) => [sheet, column, meaning]),
      ),
  }),
};

export function sheetOf(session: Session, name: ExportSheet): Sheet {
  const { columns, rows } = LAYOUTS[name](session);
  return {
    name,
    columns: columns.map(([column]) => column),
    units: columns.map(([, , style]) => style?.[0]),
    formats: columns.map(([, , style]) => style?.[1]),
    rows: rows(),
  };
}
