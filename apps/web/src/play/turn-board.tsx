import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { SeatLabel, View } from '@raildeal/protocol';
import { useEffect, useRef, type ReactNode } from 'react';
import { formatDuration } from '../ui/text/format.js';
import { Badge } from '../ui/layout/notice.js';
import { RouteLine } from '../ui/railway/route-line.js';
import { SeatName } from '../ui/layout/seat-name.js';
import { useElapsed } from '../ui/browser/use-elapsed.js';
import type { Headline } from './headline.js';
import { isMyTurn, isPractising } from '../seat/turn.js';
import { builtInName } from '../ui/language/from-server.js';

const HURRY_MILLISECONDS = 10_000;

function Clock({ view, left, receivedAt }: { view: View; left: number; receivedAt: number }): ReactNode {
  const elapsed = useElapsed(receivedAt, !view.session.paused);
  const remaining = left - Math.max(elapsed, view.newStage?.readingMilliseconds ?? 0);
  // A partner with extra time is still deciding.
  if (!isMyTurn(view) && remaining <= 0) return null;
  const hurry = isMyTurn(view) && !view.result && remaining <= HURRY_MILLISECONDS;
  return (
    <>
      <span className={hurry ? 'clock hurry' : 'clock'} role="timer" aria-label={t`Time left`}>
        {formatDuration(remaining)}
      </span>
      <span className="visually-hidden" role="status">
        {hurry && t`Ten seconds left.`}
      </span>
    </>
  );
}

function Facing({ seat }: { seat: SeatLabel }): ReactNode {
  const partner = <SeatName seat={seat} />;
  return (
    <Trans>
      <span className="muted">facing</span> {partner}
    </Trans>
  );
}

function placeOf(view: View): string {
  const { round, session, stage } = view;
  if (isPractising(view)) return t`Practice round · it does not count`;
  const place = t`Round ${round} of ${session.rounds}`;
  return stage.rounds < session.rounds ? `${place} · ${builtInName(stage.name)}` : place;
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
          <p className="eyebrow">{playing ? placeOf(view) : builtInName(session.name)}</p>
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
            <Badge tone={role}>
              {role === 'railroad' ? t`You are the railroad` : t`You are the shipper`}
            </Badge>{' '}
            <Facing seat={partner} />
          </p>
          <RouteLine round={round} rounds={session.rounds} />
        </div>
      )}
    </>
  );
}
