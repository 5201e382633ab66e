import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { seatPath, type Seat } from '../seat/seats.js';

/** The way back into games that this browser has joined. */
export function SeatList({ title, seats }: { title: string; seats: Seat[] }): ReactNode {
  if (seats.length === 0) return null;
  return (
    <section className="card striped stack tight tone-good">
      <h2>{title}</h2>
      <ul className="plain-list stack tight">
        {seats.map((seat) => (
          <li key={seat.playerId} className="row spread">
            <span>
              <strong>
                <bdi>{seat.sessionName ?? 'Your game'}</bdi>
              </strong>
              {seat.name && (
                <>
                  , as <bdi>{seat.name}</bdi>
                </>
              )}
            </span>
            <Link href={seatPath(seat)} className={seat.finished ? 'button compact' : 'button primary'}>
              {seat.finished ? 'See debrief' : 'Continue'}
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}
