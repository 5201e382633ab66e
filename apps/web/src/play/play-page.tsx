import { useEffect, useState, type ReactNode } from 'react';
import { useLive } from '../api/use-live.js';
import { Loading, OfflineNotice } from '../ui/notice.js';
import { DeadEnd, Page } from '../ui/page.js';
import { Game } from './game.js';
import { findSeat, forgetSeat, saveSeat, type Seat } from './seats.js';
import './play.css';

function SeatedPage({ seat }: { seat: Seat }): ReactNode {
  const live = useLive('view', seat.token);
  const { view, dismissal } = live;
  const { playerId, token } = seat;
  const [name, sessionName, finished] = [view?.me.name, view?.session.name, view?.status === 'finished'];

  useEffect(() => {
    if (dismissal) forgetSeat({ playerId, token });
    else if (name !== undefined) saveSeat({ playerId, token, name, sessionName, finished });
  }, [playerId, token, name, sessionName, finished, dismissal]);

  if (dismissal) return <DeadEnd title="This seat is closed">{dismissal.message}</DeadEnd>;
  if (view) return <Game {...{ seat, live, view }} />;
  return (
    <Page title="Finding your seat">
      {live.offline && <OfflineNotice />}
      <Loading />
    </Page>
  );
}

export function PlayPage({ playerId }: { playerId: string }): ReactNode {
  const [seat] = useState(() => findSeat(playerId));
  if (seat) return <SeatedPage seat={seat} />;
  return (
    <DeadEnd title="No seat in this browser">
      A seat stays with the browser that took it. Ask your instructor for a link to recover yours, or join
      with the session’s code.
    </DeadEnd>
  );
}
