import { t } from '@lingui/core/macro';
import type { Briefing, Move, View } from '@raildeal/protocol';
import { lazy, Suspense, useEffect, useState, type ReactNode } from 'react';
import { useAction } from '../api/use-action.js';
import type { Live } from '../api/use-live.js';
import { useResource } from '../api/use-resource.js';

import { Button } from '../ui/forms/button.js';
import { Dialog } from '../ui/layout/dialog.js';
import { Loading, Notice, OfflineNotice } from '../ui/layout/notice.js';
import { Page } from '../ui/layout/page.js';
import { UnitsContext, unitsOf } from '../ui/text/units.js';
import { useElapsed } from '../ui/browser/use-elapsed.js';
import { ActionBar } from './action-bar.js';
import { BriefingView } from './briefing.js';
import { GameNotices } from './game-notices.js';
import { type Headline, headlineOf } from './headline.js';
import { PlayAgain } from './play-again.js';
import { Round } from './round.js';
import { saveSeat, type Seat } from '../seat/seats.js';
import { StageScreen } from './stage-screen.js';
import { TurnBoard } from './turn-board.js';
import { isMyTurn, isPractising } from '../seat/turn.js';
import { builtInName } from '../ui/language/from-server.js';
import { withAllMessages } from '../ui/language/catalogues.js';
import './play.css';
import './decision.css';

const loadDebrief = withAllMessages(() => import('../debrief/player-debrief.js'));
const PlayerDebriefView = lazy(loadDebrief);

export function Game({ seat, live, view }: { seat: Seat; live: Live<View>; view: View }): ReactNode {
  const { playerId, token } = seat;
  const seated = view.table !== null;
  const fetched = useResource<Briefing>('/briefing', {
    token,
    revision: `${view.role} ${view.stage.index} ${seated}`,
  });
  const briefing = fetched.data;
  const action = useAction();
  const [movedOn, setMovedOn] = useState<string>();
  const [rereading, setRereading] = useState(false);
  // Only with no lobby to read it in, and no clock or partner to keep waiting, does the briefing come first.
  const [unread] = useState(view.round === 1 && view.millisecondsLeft === null && Boolean(view.partner?.bot));
  const [briefed, setBriefed] = useState(Boolean(seat.briefed));
  const [stageRead, setStageRead] = useState<number>();
  const { newStage } = view;
  const practising = isPractising(view);
  const introducing =
    !briefed &&
    ((unread && view.round === 1) || practising) &&
    view.phase === 'bargaining' &&
    !view.steps.some(({ role }) => role === view.role);
  const elapsed = useElapsed(live.receivedAt, Boolean(newStage?.readingMilliseconds) && !view.session.paused);
  const reading = newStage?.readingMilliseconds ?? null;
  const readingLeft = reading === null ? null : Math.max(0, reading - elapsed);
  // The screen gives way by itself only when this player's own clock starts.
  const opening =
    !introducing && newStage && stageRead !== view.stage.index && (readingLeft !== 0 || !isMyTurn(view));
  const headline: Headline = introducing
    ? { signal: 'go', text: t`Read your briefing, then start` }
    : opening && !view.session.paused
      ? { signal: 'go', text: t`Stage ${view.stage.index + 1}: ${builtInName(view.stage.name)}` }
      : headlineOf(view, unitsOf(briefing ?? {}));

  // Fetched while a result is being read: the first load is lighter, and the debrief is there when it is due.
  const settled = view.result !== null;
  useEffect(() => void (settled && loadDebrief().catch(() => undefined)), [settled]);

  function move(decision: Omit<Move, 'turn'>): void {
    setMovedOn(view.turn);
    action.run(() => live.emit('move', { turn: view.turn, ...decision }));
  }

  function screen(): ReactNode {
    if (view.phase === 'finished')
      return (
        <Suspense fallback={<Loading />}>
          <PlayerDebriefView {...{ token, view }} briefing={briefing} />
          {view.session.practice && <PlayAgain role={view.role} />}
        </Suspense>
      );
    if (!briefing || fetched.stale || fetched.error) return <Loading error={fetched.error} />;
    if (!seated) return <BriefingView {...{ view, briefing }} />;
    if (introducing) {
      const start = (): void => {
        saveSeat({ playerId, token, briefed: true });
        setBriefed(true);
      };
      return (
        <>
          <BriefingView {...{ view, briefing }} />
          <ActionBar>
            <Button variant="primary" onClick={start}>
              {practising ? t`Try a practice round` : t`Start round 1`}
            </Button>
          </ActionBar>
        </>
      );
    }
    if (opening) {
      return (
        <StageScreen
          {...{ view, newStage, briefing, readingLeft }}
          onStart={() => setStageRead(view.stage.index)}
        />
      );
    }
    const { busy, error } = movedOn === view.turn ? action : { busy: false, error: undefined };
    return (
      <Round
        token={token}
        turn={{ view, briefing, move, sending: busy, error: error?.code === 'paused' ? undefined : error }}
        say={(message) => live.emit('say', message)}
      />
    );
  }

  return (
    <UnitsContext value={unitsOf(briefing ?? {})}>
      <div className="game-page">
        <Page
          title={headline.text}
          className="game"
          actions={
            <div className="row player-tag">
              {!view.session.practice && <bdi>{view.me.name}</bdi>}
              {seated && !introducing && (
                <Button compact onClick={() => setRereading(true)}>{t`Briefing`}</Button>
              )}
            </div>
          }
        >
          <TurnBoard
            {...{ view, headline }}
            showsClock={!opening || !readingLeft}
            receivedAt={live.receivedAt}
          />
          {live.offline && <OfflineNotice />}
          <GameNotices {...{ view, introducing }} />
          {screen()}
          {rereading && briefing && (
            <Dialog wide title={t`Your briefing`} onClose={() => setRereading(false)}>
              {isMyTurn(view) && view.millisecondsLeft !== null && (
                <Notice tone="warn">{t`It is your turn, and the clock is running.`}</Notice>
              )}
              <BriefingView {...{ view, briefing }} />
            </Dialog>
          )}
        </Page>
      </div>
    </UnitsContext>
  );
}
