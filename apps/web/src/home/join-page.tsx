import type { ReactNode } from 'react';
import { listSeats } from '../seat/seats.js';
import { Page } from '../ui/layout/page.js';
import { Shunter } from '../ui/railway/rolling-stock.js';
import { JoinForm } from '../seat/join-form.js';
import { SeatList } from './seat-list.js';

/** Where the QR code leads. Only pressing Join takes a seat. */
export function JoinPage({ code = '' }: { code?: string }): ReactNode {
  const held = listSeats().filter((seat) => seat.code === code.toUpperCase());
  return (
    <Page title="Join" className="narrow">
      <SeatList title="You already have a seat here" seats={held} />
      <div className="card stack">
        <Shunter />
        <h1>{held.length > 0 ? 'Join as someone else' : 'All aboard'}</h1>
        <JoinForm code={code} />
      </div>
    </Page>
  );
}
