import type { SessionList } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { useResource } from '../api/use-resource.js';
import { TextField } from '../ui/forms/field.js';
import { formatCount, formatTime } from '../ui/text/format.js';
import { Loading, Waiting } from '../ui/layout/notice.js';
import { useHost } from '../hosting/host-context.js';
import { HostPage } from '../hosting/host-page.js';
import { matches } from './console/desk.js';
import { ReachNotice } from './reach-notice.js';
import { StatusBadges } from '../hosting/session-status.js';

const SESSIONS_SHOWN = 50;
const SEARCH_FROM = 8;

function Sessions({ sessions }: SessionList): ReactNode {
  const [search, setSearch] = useState('');
  const found = sessions.filter(({ name, code }) => matches(`${name} ${code}`, search));
  if (sessions.length === 0) {
    return (
      <Waiting>
        <h2>No sessions yet</h2>
        <p>
          Press <strong>New session</strong> and pick a lesson. You get a code for your students at once.
        </p>
      </Waiting>
    );
  }
  return (
    <>
      {sessions.length >= SEARCH_FROM && (
        <TextField
          label="Find by name or code"
          type="search"
          value={search}
          onChange={setSearch}
          hint={`Showing ${Math.min(found.length, SESSIONS_SHOWN)} of ${sessions.length}.`}
        />
      )}
      <ul className="plain-list departures">
        {found.slice(0, SESSIONS_SHOWN).map((session) => (
          <li key={session.id}>
            <span className="code-plate">{session.entry === 'lms' ? 'LMS' : session.code}</span>
            <div>
              <Link href={`/host/sessions/${session.id}`}>
                <bdi>{session.name}</bdi>
              </Link>
              <p className="muted small">
                {formatTime(session.createdAt)} · {formatCount(session.playerCount, 'player')}
                {session.sharedBy && (
                  <>
                    {' '}
                    · shared by <bdi>{session.sharedBy}</bdi>
                  </>
                )}
              </p>
            </div>
            <span>
              <StatusBadges session={session} />
            </span>
            <Link href={`/host/sessions/${session.id}/again`} className="button compact">
              Run again
            </Link>
          </li>
        ))}
      </ul>
    </>
  );
}

export function SessionListPage(): ReactNode {
  const { token, info } = useHost();
  const { data, error } = useResource<SessionList>('/sessions', { token });
  return (
    <HostPage title="Sessions">
      <div className="row spread">
        <h1>Sessions</h1>
        <Link href="/host/new" className="button primary">
          New session
        </Link>
      </div>
      <ReachNotice reach={info.reach} />
      <div className="card stack">{data ? <Sessions {...data} /> : <Loading error={error} />}</div>
    </HostPage>
  );
}
