import type { Briefing, Move, View } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { useAction } from '../api/use-action.js';
import type { Live } from '../api/use-live.js';
import { useResource } from '../api/use-resource.js';
import { PlayerDebriefView } from '../debrief/player-debrief.js';
import { Button } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { Loading, Notice, OfflineNotice } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import { UnitsContext, unitsOf } from '../ui/units.js';
import { ActionBar } from './action-bar.js';
import { BriefingView } from './briefing.js';
import { GameNotices } from './game-notices.js';
import { headlineOf } from './headline.js';
import { Round } from './round.js';
import { saveSeat, type Seat } from './seats.js';
import { TurnBoard } from './turn-board.js';
import { isMyTurn } from './turn.js';

export function Game({ seat, live, view }: { seat: Seat; live: Live<View>; view: View }): ReactNode {
  const { playerId, token } = seat;
  const seated = view.round > 0;
  const fetched = useResource<Briefing>('/briefing', {
    token,
    revision: `${view.role} ${view.stage.index} ${seated}`,
  });
  const briefing = fetched.data;
  const action = useAction();
  const [movedOn, setMovedOn] = useState<string>();
  const [rereading, setRereading] = useState(false);
  // Only with no lobby to read it in, and no clock or partner to keep waiting, does the briefing come first.
  const [unread, setUnread] = useState(
    !seat.briefed &&
      view.round === 1 &&
      view.millisecondsLeft === null &&
      Boolean(view.partner?.bot) &&
      !view.steps.some(({ role }) => role === view.role),
  );
  const introducing = unread && view.phase === 'bargaining';
  const headline = introducing
    ? { signal: 'go' as const, text: 'Read your briefing, then start' }
    : headlineOf(view);

  function move(decision: Omit<Move, 'turn'>): void {
    setMovedOn(view.turn);
    action.run(() => live.emit('move', { turn: view.turn, ...decision }));
  }

  function screen(): ReactNode {
    if (view.phase === 'finished') return <PlayerDebriefView {...{ token, view }} briefing={briefing} />;
    if (!briefing || fetched.stale || fetched.error) return <Loading error={fetched.error} />;
    if (!seated) return <BriefingView {...{ view, briefing }} />;
    if (introducing) {
      const start = (): void => {
        saveSeat({ playerId, token, briefed: true });
        setUnread(false);
      };
      return (
        <>
          <BriefingView {...{ view, briefing }} />
          <ActionBar>
            <Button variant="primary" onClick={start}>
              Start round 1
            </Button>
          </ActionBar>
        </>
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
      <Page
        title={headline.text}
        className="game"
        actions={
          <div className="row player-tag">
            {!view.session.practice && <bdi>{view.me.name}</bdi>}
            {seated && !introducing && (
              <Button compact onClick={() => setRereading(true)}>
                Briefing
              </Button>
            )}
          </div>
        }
      >
        <TurnBoard {...{ view, headline }} receivedAt={live.receivedAt} />
        {live.offline && <OfflineNotice />}
        <GameNotices view={view} />
        {screen()}
        {rereading && briefing && (
          <Dialog wide title="Your briefing" onClose={() => setRereading(false)}>
            {isMyTurn(view) && view.millisecondsLeft !== null && (
              <Notice tone="warn">It is your turn, and the clock is running.</Notice>
            )}
            <BriefingView {...{ view, briefing }} />
          </Dialog>
        )}
      </Page>
    </UnitsContext>
  );
}
