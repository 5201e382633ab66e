import { t } from '@lingui/core/macro';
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
    <Page title={t`Join`} className="narrow">
      <SeatList title={t`You already have a seat here`} seats={held} />
      <div className="card stack">
        <Shunter />
        <h1>{held.length > 0 ? t`Join as someone else` : t`All aboard`}</h1>
        <JoinForm code={code} />
      </div>
    </Page>
  );
}
