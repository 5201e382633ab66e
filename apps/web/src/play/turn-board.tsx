import type { View } from '@raildeal/protocol';
import { useEffect, useRef, type ReactNode } from 'react';
import { formatDuration } from '../ui/text/format.js';
import { Badge } from '../ui/layout/notice.js';
import { RouteLine } from '../ui/railway/route-line.js';
import { SeatName } from '../ui/layout/seat-name.js';
import { useElapsed } from '../ui/browser/use-elapsed.js';
import type { Headline } from './headline.js';
import { isMyTurn, isPractising } from '../seat/turn.js';

const HURRY_MILLISECONDS = 10_000;

function Clock({ view, left, receivedAt }: { view: View; left: number; receivedAt: number }): ReactNode {
  const elapsed = useElapsed(receivedAt, !view.session.paused);
  const remaining = left - Math.max(elapsed, view.newStage?.readingMilliseconds ?? 0);
  const hurry = isMyTurn(view) && !view.result && remaining <= HURRY_MILLISECONDS;
  return (
    <>
      <span className={hurry ? 'clock hurry' : 'clock'} role="timer" aria-label="Time left">
        {formatDuration(remaining)}
      </span>
      <span className="visually-hidden" role="status">
        {hurry && 'Ten seconds left.'}
      </span>
    </>
  );
}

function placeOf(view: View): string {
  const { round, session, stage } = view;
  if (isPractising(view)) return 'Practice round · it does not count';
  const place = `Round ${round} of ${session.rounds}`;
  return stage.rounds < session.rounds ? `${place} · ${stage.name}` : place;
}

export function TurnBoard({
  view,
  headline,
  showsClock,
  receivedAt,
}: {
  view: View;
  headline: Headline;
  showsClock: boolean;
  receivedAt: number;
}): ReactNode {
  const { round, session, partner, role, millisecondsLeft } = view;
  const heading = useRef<HTMLHeadingElement>(null);
  const playing = view.table !== null && view.phase !== 'finished';

  // The control that made the last move is gone, so the keyboard starts again from the top.
  useEffect(() => {
    if (document.activeElement?.closest('dialog, .chat')) return;
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [view.turn, headline.text]);

  return (
    <>
      <div className="board turn-board">
        <span className={`signal ${headline.signal}`} aria-hidden />
        <div aria-live="polite" aria-atomic>
          <p className="eyebrow">{playing ? placeOf(view) : session.name}</p>
          <h1 ref={heading} tabIndex={-1}>
            {headline.text}
          </h1>
        </div>
        {showsClock && millisecondsLeft !== null && (
          <Clock {...{ view, receivedAt }} left={millisecondsLeft} />
        )}
      </div>
      {playing && partner && (
        <div className="board journey">
          <p className="small">
            <Badge tone={role}>You are the {role}</Badge> <span className="muted">facing</span>{' '}
            <SeatName seat={partner} />
          </p>
          <RouteLine round={round} rounds={session.rounds} />
        </div>
      )}
    </>
  );
}
