import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { seatPath, type Seat } from '../seat/seats.js';
import { builtInName } from '../ui/language/from-server.js';

const PRACTICE = 'Practice';

function SeatTitle({ seat }: { seat: Seat }): ReactNode {
  const game = (
    <strong>
      <bdi>{seat.sessionName ? builtInName(seat.sessionName) : t`Your game`}</bdi>
    </strong>
  );
  if (!seat.name) return game;
  // In a practice game the server names the player.
  const name = <bdi>{seat.sessionName === PRACTICE && !seat.code ? builtInName(seat.name) : seat.name}</bdi>;
  return (
    <span>
      <Trans>
        {game}, as {name}
      </Trans>
    </span>
  );
}

/** The way back into games that this browser has joined. */
export function SeatList({ title, seats }: { title: string; seats: Seat[] }): ReactNode {
  if (seats.length === 0) return null;
  return (
    <section className="card striped stack tight tone-good">
      <h2>{title}</h2>
      <ul className="plain-list stack tight">
        {seats.map((seat) => (
          <li key={seat.playerId} className="row spread">
            <SeatTitle seat={seat} />
            <Link href={seatPath(seat)} className={seat.finished ? 'button compact' : 'button primary'}>
              {seat.finished ? t`See debrief` : t`Continue`}
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}
