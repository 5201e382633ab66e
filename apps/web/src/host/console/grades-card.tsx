import type { Grades } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { Button } from '../../ui/forms/button.js';
import { TextField } from '../../ui/forms/field.js';
import { formatExact, formatPercent } from '../../ui/text/format.js';
import { Badge } from '../../ui/layout/notice.js';
import { PagedTable } from '../../ui/layout/paged-table.js';
import { type Units, useUnits } from '../../ui/text/units.js';
import { matches, type Desk } from './desk.js';

const ROWS_SHOWN = 10;

interface CardProps {
  desk: Desk;
  grades: Grades;
}

function storyOf({ gaveAway, expected, fee, rate, bogies }: Grades['flagged'][number], units: Units): string {
  if (fee === null || rate === null) return 'No deal.';
  const deal = `${units.wagonCount(bogies)} at a fee of ${formatExact(fee)} and a rate of ${formatExact(rate)}.`;
  if (gaveAway === 'shipper')
    return `${deal} The shipper lost ${units.money(-expected.shipperSaving)} a day.`;
  return gaveAway ? `${deal} The railroad lost ${units.money(-expected.railroadProfit)} a day.` : deal;
}

/** The rounds in which one side gave money away. */
export function FlaggedCard({ desk: { command }, grades: { flagged } }: CardProps): ReactNode {
  const units = useUnits();
  if (flagged.length === 0) return null;
  return (
    <section className="card striped stack tight tone-warn no-print">
      <h2>Rounds in which one side gave money away</h2>
      <p className="muted small">
        Each may be a slip or a favour to a friend. Excluding one leaves it out of the slides, the leaderboard
        and both grades. Downloads keep it, marked.
      </p>
      <PagedTable
        label="Flagged rounds"
        columns={['Round', 'Railroad', 'Shipper', 'What happened', 'Debrief']}
        textColumns={4}
        pageSize={5}
        items={flagged}
        keyOf={({ round, table }) => `${round} ${table}`}
        cellsOf={(row) => {
          const { round, table, excluded } = row;
          const action = excluded ? 'Put back' : 'Exclude';
          return [
            round,
            <bdi>{row.railroad}</bdi>,
            <bdi>{row.shipper}</bdi>,
            storyOf(row, units),
            row.playerExcluded ? (
              'Student excluded'
            ) : (
              <Button
                compact
                aria-label={`${action} round ${round}, table ${table}`}
                onClick={() => command({ type: 'exclude-table', round, table, excluded: !excluded })}
              >
                {action}
              </Button>
            ),
          ];
        }}
      />
    </section>
  );
}

function detailsOf(
  { studentId, absent, rounds, assistedRounds }: Grades['students'][number],
  all: number,
): string {
  const partial = !absent && rounds < all;
  return [
    studentId,
    partial && `played ${rounds} of ${all} rounds`,
    assistedRounds > 0 && `a bot played ${assistedRounds}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

export function GradesCard({ desk: { view, command }, grades: { students } }: CardProps): ReactNode {
  const [search, setSearch] = useState('');
  return (
    <section className="card stack tight grades">
      <h2>Grades</h2>
      <p className="muted small">
        A grade is the quality of a student’s own decisions, whoever the partner was. A railroad’s offer is
        set against the best offer, and a shipper’s choice against the cheapest. A round that a bot played
        counts as 0
        {view.closesAt === null
          ? ', and one that a latecomer or a removed student missed is left out'
          : ', and so does one left unplayed'}
        . Excluding a student leaves their tables out of the debrief, and changes nobody’s grade.
      </p>
      {(students.length > ROWS_SHOWN || search) && (
        <TextField label="Find a student" type="search" value={search} onChange={setSearch} />
      )}
      <PagedTable
        label="Grades"
        columns={['Name', 'Grade', 'As railroad', 'As shipper', 'Debrief']}
        pageSize={ROWS_SHOWN}
        items={students.filter(({ name, studentId = '' }) => matches(`${name} ${studentId}`, search))}
        keyOf={({ playerId }) => playerId}
        cellsOf={(student) => {
          const { playerId, name, absent, removed, excluded, grade, railroad, shipper } = student;
          return [
            <>
              <bdi>{name}</bdi> {removed && <Badge>Removed</Badge>}{' '}
              {absent && !removed && <Badge tone="bad">Absent</Badge>}
              {excluded && <Badge tone="warn">Excluded</Badge>}
              <span className="aside muted small">{detailsOf(student, view.rounds)}</span>
              {grade !== null && (
                <span className="narrow-only muted small">
                  As railroad {formatPercent(railroad ?? NaN)}
                  <br />
                  As shipper {formatPercent(shipper ?? NaN)}
                </span>
              )}
            </>,
            <strong>{formatPercent(grade ?? NaN)}</strong>,
            formatPercent(railroad ?? NaN),
            formatPercent(shipper ?? NaN),
            !absent && (
              <Button
                compact
                aria-label={excluded ? `Put back ${name}` : `Exclude ${name}`}
                onClick={() => command({ type: 'exclude', playerId, excluded: !excluded })}
              >
                {excluded ? 'Put back' : 'Exclude'}
              </Button>
            ),
          ];
        }}
      />
    </section>
  );
}
