import { t } from '@lingui/core/macro';
import type { SeatCodes } from '@raildeal/protocol';
import { useEffect, useState, type ReactNode } from 'react';
import { useLive } from '../api/use-live.js';
import { useResource } from '../api/use-resource.js';
import { JoinForm } from '../seat/join-form.js';
import { Loading, OfflineNotice } from '../ui/layout/notice.js';
import { DeadEnd, Page } from '../ui/layout/page.js';
import { Game } from './game.js';
import { SeatCodesContext } from './personal-code.js';
import { findSeat, forgetSeat, saveSeat, type Seat } from '../seat/seats.js';
import { refusalInWords } from '../ui/language/from-server.js';

function SeatedPage({ seat }: { seat: Seat }): ReactNode {
  const live = useLive('view', seat.token);
  const { view, dismissal } = live;
  const { playerId, token } = seat;
  const [name, sessionName, finished] = [view?.me.name, view?.session.name, view?.status === 'finished'];

  const codes = useResource<SeatCodes>(view && !view.session.practice ? '/seat' : null, { token }).data;
  // Too many tabs is no reason to lose the seat, and a removed student may be let back in.
  const lost = dismissal !== undefined && !['throttled', 'removed'].includes(dismissal.code);

  useEffect(() => {
    if (lost) forgetSeat({ playerId, token });
    else saveSeat({ playerId, token, ...(name !== undefined && { name, sessionName, finished }) });
  }, [playerId, token, name, sessionName, finished, lost]);

  if (dismissal)
    return (
      <DeadEnd title={t`This seat is closed`} retry={!lost}>
        {refusalInWords(dismissal)}
      </DeadEnd>
    );
  if (view) {
    return (
      <SeatCodesContext value={codes}>
        <Game {...{ seat, live, view }} />
      </SeatCodesContext>
    );
  }
  return (
    <Page title={t`Finding your seat`}>
      {live.offline && <OfflineNotice />}
      <Loading />
    </Page>
  );
}

export function PlayPage({ playerId }: { playerId: string }): ReactNode {
  const [seat, setSeat] = useState(() => findSeat(playerId));
  if (seat) return <SeatedPage seat={seat} />;
  return (
    <Page title={t`No seat in this browser`} className="narrow">
      <div className="card stack">
        <h1>{t`No seat in this browser`}</h1>
        <p>{t`If you have joined already, your seat is as you left it.`}</p>
        <JoinForm returning onSeated={() => setSeat(findSeat(playerId))} />
      </div>
    </Page>
  );
}
