import type { ConsoleView, SessionList } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { request } from '../../api/request.js';
import { useAction } from '../../api/use-action.js';
import { useLive, type Live } from '../../api/use-live.js';
import { useResource } from '../../api/use-resource.js';
import { ErrorNotice, Loading, OfflineNotice } from '../../ui/layout/notice.js';
import { UnitsContext, unitsOf } from '../../ui/text/units.js';
import { useHost } from '../../hosting/host-context.js';
import { HostPage } from '../../hosting/host-page.js';
import { ReachNotice } from '../reach-notice.js';
import { CourseCard } from '../lms/course-card.js';
import { AssistantsCard } from './assistants-card.js';
import { ClassDebrief } from './class-debrief.js';
import { ControlBoard } from './control-board.js';
import type { Desk } from './desk.js';
import { Downloads } from './downloads.js';
import { JoinCard } from './join-card.js';
import { MessagesCard } from './messages-card.js';
import { PlayersCard } from './players-card.js';
import { ProjectorCard } from './projector-card.js';
import { TablesCard } from './tables-card.js';

function Console({
  view,
  live,
  tab,
}: {
  view: ConsoleView;
  live: Live<ConsoleView>;
  tab?: string;
}): ReactNode {
  const { token } = useHost();
  const { run, error } = useAction();
  const path = `/sessions/${view.id}`;
  const listed = useResource<SessionList>('/sessions', { token }).data?.sessions;
  const send: Desk['send'] = (body) => request(`${path}/commands`, { token, body });
  const desk: Desk = {
    own: listed?.some(({ id, sharedBy }) => id === view.id && sharedBy === undefined) ?? false,
    view,
    path,
    token,
    run,
    send,
    command: (body) => run(() => send(body)),
  };
  const debriefing = tab === 'debrief';
  const joinable = view.status !== 'finished' && !view.rehearsal;
  // Homework has no lobby, and its link is what the host comes for.
  const inviting = view.status === 'lobby' || (joinable && view.closesAt !== null);
  return (
    <UnitsContext value={unitsOf(view)}>
      <ControlBoard {...{ desk, debriefing }} />
      {error && (
        <div className="pinned-notice">
          <ErrorNotice error={error} />
        </div>
      )}
      {joinable && <ReachNotice reach={view.reach} />}
      <nav className="tabs no-print" aria-label="Session">
        <Link href={`/host${path}`} aria-current={debriefing ? undefined : 'page'}>
          Console
        </Link>
        <Link href={`/host${path}/debrief`} aria-current={debriefing ? 'page' : undefined}>
          Debrief and downloads
        </Link>
      </nav>
      {debriefing ? (
        <>
          <div className="columns no-print">
            <ProjectorCard desk={desk} />
            <Downloads desk={desk} />
          </div>
          <ClassDebrief desk={desk} />
        </>
      ) : (
        <div className="with-aside narrow-aside">
          <div className="stack">
            {inviting && <JoinCard desk={desk} />}
            {view.status !== 'lobby' && <TablesCard desk={desk} receivedAt={live.receivedAt} />}
            <PlayersCard desk={desk} />
          </div>
          <div className="stack">
            {view.entry === 'lms' && <CourseCard id={view.id} over={view.status === 'finished'} />}
            <ProjectorCard desk={desk} />
            <MessagesCard desk={desk} />
            {joinable && !inviting && <JoinCard desk={desk} />}
            {desk.own && <AssistantsCard desk={desk} />}
          </div>
        </div>
      )}
    </UnitsContext>
  );
}

export function ConsolePage({ id, tab }: { id: string; tab?: string }): ReactNode {
  const live = useLive('console', useHost().token, id);
  const { view, dismissal, offline } = live;
  return (
    <HostPage title={view?.name ?? 'Session'}>
      {offline && !dismissal && <OfflineNotice />}
      {dismissal && <h1>This session is not available</h1>}
      {view && !dismissal ? <Console {...{ view, live, tab }} /> : <Loading error={dismissal} />}
    </HostPage>
  );
}
