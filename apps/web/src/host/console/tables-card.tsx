import { type ConsoleView, PRACTICE_ROUND, type Role, type TableStory } from '@raildeal/protocol';
import { useMemo, useState, type ReactNode } from 'react';
import { useResource } from '../../api/use-resource.js';
import { StoryView } from '../../debrief/offer-path.js';
import { Button } from '../../ui/forms/button.js';
import { Dialog } from '../../ui/layout/dialog.js';
import { SelectField, TextField } from '../../ui/forms/field.js';
import { formatCount, formatDuration, formatExact } from '../../ui/text/format.js';
import { Badge, Loading, Waiting } from '../../ui/layout/notice.js';
import { PAGE_SIZE, PagedTable } from '../../ui/layout/paged-table.js';
import { SeatName } from '../../ui/layout/seat-name.js';
import { type Units, useUnits } from '../../ui/text/units.js';
import { useElapsed } from '../../ui/browser/use-elapsed.js';
import { EXTRA_SECONDS } from './control-board.js';
import { matches, type Desk } from './desk.js';

type Table = ConsoleView['tables'][number];

/** In the order in which they need the host. */
const STATES = {
  stuck: { label: 'waiting on someone offline', tone: 'bad' },
  deciding: { label: 'deciding', tone: 'warn' },
  reading: { label: 'reading the result', tone: 'railroad' },
  done: { label: 'done', tone: 'good' },
};
type State = keyof typeof STATES;
const URGENCY = Object.keys(STATES) as State[];

function activityOf({ phase, waitingFor, offer, bogies }: Table, units: Units): string {
  if (bogies !== null) return bogies > 0 ? `Deal: ${units.wagonCount(bogies)}` : 'No deal';
  if (phase === 'done') return 'Unfinished';
  if (phase === 'reserving') return 'Shipper to reserve';
  return `${waitingFor[0] === 'railroad' ? 'Railroad' : 'Shipper'} to ${offer ? 'answer' : 'offer'}`;
}

function TableDialog({ desk, table, onClose }: { desk: Desk; table: Table; onClose: () => void }): ReactNode {
  const { path, token, command } = desk;
  const story = useResource<TableStory>(`${path}/rounds/${table.round}/tables/${table.table}`, {
    token,
    revision: `${table.since} ${desk.view.messages.at(-1)?.at}`,
  });
  return (
    <Dialog title={`Table ${table.table}`} onClose={onClose}>
      {story.data ? <StoryView story={story.data} /> : <Loading error={story.error} />}
      {table.phase !== 'done' && (
        <div className="row">
          {table.deadline !== null && (
            <Button onClick={() => command({ type: 'add-time', seconds: EXTRA_SECONDS, table: table.table })}>
              Add {EXTRA_SECONDS} seconds
            </Button>
          )}
          <Button
            onClick={() => {
              command({ type: 'move-on', table: table.table, round: table.round });
              onClose();
            }}
          >
            Let bots finish this round
          </Button>
        </div>
      )}
    </Dialog>
  );
}

export function TablesCard({ desk, receivedAt }: { desk: Desk; receivedAt: number }): ReactNode {
  const { tables, players, paused, status } = desk.view;
  const units = useUnits();
  const [search, setSearch] = useState('');
  const [order, setOrder] = useState<'wait' | 'number'>('wait');
  const [opened, setOpened] = useState<number>();
  const now = desk.view.now + useElapsed(receivedAt, status === 'playing' && !paused);
  const offline = useMemo(
    () => new Set(players.filter(({ online, removed }) => !online && !removed).map(({ id }) => id)),
    [players],
  );
  const isOffline = (table: Table, role: Role): boolean => offline.has(table[role].playerId ?? '');

  function stateOf(table: Table): State {
    if (table.phase === 'done') return 'done';
    if (table.waitingFor.some((role) => isOffline(table, role))) return 'stuck';
    return table.phase === 'result' ? 'reading' : 'deciding';
  }

  const states = tables.map(stateOf);
  const many = tables.length > PAGE_SIZE;
  const listed = tables.filter(
    (table) =>
      String(table.table) === search.trim() ||
      matches(`${table.railroad.name}\n${table.shipper.name}`, search),
  );
  if (many && order === 'wait')
    listed.sort((a, b) => URGENCY.indexOf(stateOf(a)) - URGENCY.indexOf(stateOf(b)) || a.since - b.since);
  const open = tables.find(({ table }) => table === opened);

  const seat = (table: Table, role: Role): ReactNode => (
    <span className={table.waitingFor.includes(role) ? `awaited tone-${role}` : undefined}>
      <SeatName seat={table[role]} />
      {table.waitingFor.includes(role) && <span className="visually-hidden">(to move)</span>}
      {status === 'playing' && isOffline(table, role) && <Badge tone="bad">Offline</Badge>}
    </span>
  );

  if (tables.length === 0)
    return (
      <div className="card">
        <Waiting>
          <p>Tables appear here as students take their seats.</p>
        </Waiting>
      </div>
    );
  return (
    <section className="card stack tight">
      <h2>{formatCount(tables.length, 'table')}</h2>
      <div className={tables.length > 4 * PAGE_SIZE ? 'yard' : 'yard roomy'} aria-hidden>
        {states.map((state, index) => (
          <span key={index} className={`tone-${STATES[state].tone}`} />
        ))}
      </div>
      <ul className="plain-list row small tally">
        {URGENCY.filter((state) => states.includes(state)).map((state) => (
          <li key={state} className={`toned tone-${STATES[state].tone}`}>
            <strong>{states.filter((each) => each === state).length}</strong> {STATES[state].label}
          </li>
        ))}
      </ul>
      <p className="muted small">
        Press a table’s number to follow its offers{status === 'playing' && ', or to move it on'}.
      </p>
      {many && (
        <div className="fields">
          <TextField label="Find a table or name" type="search" value={search} onChange={setSearch} />
          <SelectField
            label="Order"
            value={order}
            options={{ wait: 'Hold-ups first', number: 'By number' }}
            onChange={setOrder}
          />
        </div>
      )}
      <PagedTable
        label="Tables"
        columns={['Table', 'Railroad', 'Shipper', 'State', 'Waited']}
        textColumns={4}
        items={listed}
        keyOf={({ table }) => table}
        cellsOf={(table) => [
          <Button compact aria-label={`Open table ${table.table}`} onClick={() => setOpened(table.table)}>
            {table.table}
          </Button>,
          seat(table, 'railroad'),
          seat(table, 'shipper'),
          <>
            {activityOf(table, units)}{' '}
            <span className="muted small aside">
              {table.round === PRACTICE_ROUND ? 'Practice' : `Round ${table.round}`}
              {table.offer && (
                <span className="wide-only">
                  : fee {formatExact(table.offer.fee)}, rate {formatExact(table.offer.rate)}
                </span>
              )}
            </span>
          </>,
          table.phase === 'done' ? (
            '–'
          ) : (
            <>
              {formatDuration(now - table.since)}
              {table.deadline !== null && (
                <span className="muted small aside">{formatDuration(table.deadline - now)} left</span>
              )}
            </>
          ),
        ]}
      />
      {open && <TableDialog desk={desk} table={open} onClose={() => setOpened(undefined)} />}
    </section>
  );
}
