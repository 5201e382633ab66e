import { PRACTICE_ROUND } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { request } from '../../api/request.js';
import { Button } from '../../ui/forms/button.js';
import { ConfirmButton } from '../../ui/layout/dialog.js';
import { formatCount } from '../../ui/text/format.js';
import { RouteLine } from '../../ui/railway/route-line.js';
import { formatDeadline } from '../../hosting/deadline.js';
import { roundLabel, StatusBadges } from '../../hosting/session-status.js';
import { DeadlineButton } from './deadline-button.js';
import type { Desk } from './desk.js';

export const EXTRA_SECONDS = 30;

function PlayControls({ desk: { view, command } }: { desk: Desk }): ReactNode {
  // The round that the host was looking at when they asked, in case it ends while they read the question.
  const [round, setRound] = useState<number>();
  const inStep = view.tables.every((table) => table.round === view.round);
  const practising = view.round === PRACTICE_ROUND && view.tables.length > 0;
  return (
    <>
      <Button variant="primary" onClick={() => command({ type: view.paused ? 'resume' : 'pause' })}>
        {view.paused ? 'Resume' : 'Pause'}
      </Button>
      {practising && view.closesAt === null && (
        <Button onClick={() => command({ type: 'move-on', round: PRACTICE_ROUND })}>End the practice</Button>
      )}
      {view.turnSeconds !== null && !practising && (
        <Button onClick={() => command({ type: 'add-time', seconds: EXTRA_SECONDS })}>
          Add {EXTRA_SECONDS} seconds
        </Button>
      )}
      {/* In homework it would mark a round 0 for everyone who has stopped part-way. */}
      {!practising && view.closesAt === null && (
        <ConfirmButton
          label="Move everyone on"
          question="Move every table on?"
          confirm="Move them on"
          onAsk={() => setRound(inStep ? view.round : undefined)}
          onConfirm={() => command({ type: 'move-on', round })}
        >
          Bots finish this round for anyone who has not. Those moves are marked, and earn those students no
          score or grade for the round.
        </ConfirmButton>
      )}
      <ConfirmButton
        label="End early"
        question="End the session now?"
        confirm="End it"
        onConfirm={() => command({ type: 'end' })}
      >
        Finished rounds are kept, and students go to their debrief.{' '}
        {view.closesAt === null
          ? 'Play cannot be resumed.'
          : 'Extensions end too. Moving the deadline reopens it.'}
      </ConfirmButton>
    </>
  );
}

export function ControlBoard({ desk, debriefing }: { desk: Desk; debriefing: boolean }): ReactNode {
  const { view, path, token, run } = desk;
  const [, navigate] = useLocation();
  const { status, playerCount, closesAt } = view;
  const extended = [...view.players, ...view.absent].filter(
    (student) => !student.removed && (student.closesAt ?? 0) > closesAt!,
  ).length;
  const remove = (): void =>
    run(() => request(path, { method: 'DELETE', token }).then(() => navigate('/host')));
  return (
    <section className="board stack control-board">
      <div className="row spread">
        <div>
          <h1>
            <bdi>{view.name}</bdi>
          </h1>
          <p className="muted" role="status">
            <StatusBadges session={view} />{' '}
            {status === 'playing' && playerCount > 0 && `${roundLabel(view)} · `}
            {formatCount(playerCount, 'player')}
            {closesAt !== null && ` · deadline ${formatDeadline(closesAt)}`}
            {status === 'playing' && extended > 0 && ` · ${formatCount(extended, 'extension')}`}
            {view.anonymised && ' · anonymised'}
          </p>
        </div>
        {view.entry !== 'lms' && !view.rehearsal && (
          <span className="code-plate" title="Session code">
            {view.code}
          </span>
        )}
      </div>
      {status === 'playing' && <RouteLine round={view.round} rounds={view.rounds} />}
      <div className="row spread no-print">
        <div className="row">
          {status === 'lobby' && (
            <>
              <Button
                variant="primary"
                busy={playerCount === 0}
                onClick={() => run(() => request(`${path}/start`, { method: 'POST', token }))}
              >
                Start the game
              </Button>
              <span className="muted small">
                {playerCount === 0
                  ? 'You can start once someone has joined.'
                  : 'Latecomers can still join after the start.'}
              </span>
            </>
          )}
          {status === 'playing' && <PlayControls desk={desk} />}
          {status === 'finished' && !debriefing && (
            <Link href={`/host${path}/debrief`} className="button primary">
              See the results
            </Link>
          )}
          <DeadlineButton desk={desk} />
          {status === 'finished' && (
            <Link href={`/host${path}/again`} className="button">
              {view.rehearsal ? 'Run it with a class' : 'Run again'}
            </Link>
          )}
        </div>
        {desk.own && (
          <ConfirmButton
            compact
            label="Delete"
            question="Delete this session?"
            confirm="Delete it for good"
            onConfirm={remove}
          >
            Every name, move, message and result in it is erased. Download what you need first.
          </ConfirmButton>
        )}
      </div>
    </section>
  );
}
