import type { ConsoleView, Student } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { request } from '../../api/request.js';
import { useAction } from '../../api/use-action.js';
import { formatDeadline } from '../../hosting/deadline.js';
import { ClassListEditor } from '../../setup/class-list.js';
import { useClassList } from '../../setup/use-class-list.js';
import { Button } from '../../ui/forms/button.js';
import { TextField } from '../../ui/forms/field.js';
import { Dialog } from '../../ui/layout/dialog.js';
import { Badge, ErrorNotice, Waiting } from '../../ui/layout/notice.js';
import { PagedTable } from '../../ui/layout/paged-table.js';
import { SeatName } from '../../ui/layout/seat-name.js';
import { matches, type Desk } from './desk.js';
import { StudentDialog } from './student-dialog.js';

/** One who has not joined has no connection and no table. */
type Row = Student & Partial<ConsoleView['players'][number]>;

const PLAYERS_SHOWN = 10;

/** In the order of the list: those who may need the host come first. */
const STATES = [
  { label: 'Offline', tone: 'bad', holds: ({ removed, online }: Row) => !removed && online === false },
  {
    label: 'Not joined',
    tone: 'warn',
    holds: ({ removed, online }: Row) => !removed && online === undefined,
  },
  { label: 'Online', tone: 'good', holds: ({ removed, online }: Row) => !removed && online },
  { label: 'Removed', tone: 'truck', holds: ({ removed }: Row) => removed },
] as const;

function AddStudents({
  desk: { view, path, token },
  onClose,
}: {
  desk: Desk;
  onClose: () => void;
}): ReactNode {
  const classList = useClassList();
  const { roster, unsettled } = classList;
  const { run, busy, error } = useAction();
  return (
    <Dialog title="Add to the class list" onClose={onClose}>
      <p>
        {view.entry === 'name'
          ? 'From then on, only those on the list can join. Anyone who has already joined stays, with no ID.'
          : 'Give the newcomers, or the whole list again. Nobody is dropped.'}
      </p>
      <ClassListEditor {...classList} />
      <ErrorNotice error={error} />
      <Button
        variant="primary"
        busy={busy || unsettled || !roster}
        onClick={() => run(() => request(`${path}/roster`, { token, body: { roster } }).then(onClose))}
      >
        Add them
      </Button>
    </Dialog>
  );
}

function Who({ row, rows }: { row: Row; rows: Row[] }): ReactNode {
  const partner = row.pair && rows.find((other) => other !== row && other.pair === row.pair);
  const terms = [
    row.studentId,
    row.fixedRole,
    partner && `with ${partner.name}`,
    row.closesAt && `until ${formatDeadline(row.closesAt)}`,
  ];
  return (
    <>
      <SeatName seat={{ name: row.name, bot: row.bot ?? null }} />
      <span className="aside muted small">{terms.filter(Boolean).join(' · ')}</span>
    </>
  );
}

export function PlayersCard({ desk }: { desk: Desk }): ReactNode {
  const [search, setSearch] = useState('');
  // An object for each opening, so that the late answer to one dialog cannot close the next.
  const [opening, setOpening] = useState<{ id: string }>();
  // The order stands still under the pointer, or a student who joins would move Manage away from a press.
  const [held, setHeld] = useState<Map<string, number>>();
  const [adding, setAdding] = useState(false);
  const { status, players, absent, entry, rehearsal, anonymised } = desk.view;
  const rows: Row[] = [...players, ...absent];
  const groups = STATES.map((state) => rows.filter(state.holds).map((row) => ({ row, state })));
  const [offline, awaited, online] = groups.map(({ length }) => length);
  const placeOf = ({ id }: Row): number => held?.get(id) ?? Number.MAX_SAFE_INTEGER;
  const listed = groups.flat().sort((a, b) => placeOf(a.row) - placeOf(b.row));
  const chosen = rows.find(({ id }) => id === opening?.id);
  const close = (): void => setOpening((latest) => (latest === opening ? undefined : latest));
  const takesList =
    entry === 'studentId' ? !anonymised : entry === 'name' && !rehearsal && status !== 'finished';
  return (
    <section className="card stack tight">
      <div className="row spread">
        <h2>
          Players
          {rows.length > 0 && `: ${online} online, ${offline} offline`}
          {awaited > 0 && `, ${awaited} not joined`}
        </h2>
        {takesList && (
          <Button compact onClick={() => setAdding(true)}>
            {entry === 'name' ? 'Use a class list' : 'Add students'}
          </Button>
        )}
      </div>
      {(rows.length > PLAYERS_SHOWN || search) && (
        <TextField label="Find a player" type="search" value={search} onChange={setSearch} />
      )}
      {rows.length === 0 ? (
        <Waiting>
          <p>Names appear here as students join.</p>
        </Waiting>
      ) : (
        <div
          className="stack tight"
          onPointerEnter={() => setHeld(new Map(listed.map(({ row }, place) => [row.id, place])))}
          onPointerLeave={() => setHeld(undefined)}
        >
          <PagedTable
            label="Players"
            columns={['Name', 'Connection', 'Table', 'Seat']}
            textColumns={3}
            pageSize={PLAYERS_SHOWN}
            items={listed.filter(({ row }) => matches(`${row.name} ${row.studentId ?? ''}`, search))}
            keyOf={({ row }) => row.id}
            cellsOf={({ row, state }) => [
              <Who {...{ row, rows }} />,
              <Badge tone={state.tone}>{state.label}</Badge>,
              row.removed
                ? '–'
                : (row.table ?? (status === 'playing' && row.table === null ? 'Next round' : '–')),
              !anonymised && (
                <Button compact aria-label={`Manage ${row.name}`} onClick={() => setOpening({ id: row.id })}>
                  Manage
                </Button>
              ),
            ]}
          />
        </div>
      )}
      {chosen && <StudentDialog desk={desk} student={chosen} onClose={close} />}
      {adding && <AddStudents desk={desk} onClose={() => setAdding(false)} />}
    </section>
  );
}
