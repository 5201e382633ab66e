import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { listSeats } from '../seat/seats.js';
import { Page } from '../ui/layout/page.js';
import { JoinForm } from '../seat/join-form.js';
import { Landscape } from '../ui/railway/landscape.js';
import { PracticeForm } from './practice-form.js';
import { SeatList } from './seat-list.js';
import './home.css';

const SEATS_SHOWN = 3;

export function HomePage(): ReactNode {
  const seats = listSeats();
  return (
    <Page
      title={t`The rail contract game`}
      actions={
        <nav className="row" aria-label={t`Hosts`}>
          <Link href="/host">{t`Host sign-in`}</Link>
        </nav>
      }
    >
      <section className="hero">
        <div>
          <h1>
            <Trans>
              Two prices. One train. <span>Strike a deal.</span>
            </Trans>
          </h1>
          <p>{t`A railroad sets a fee and a rate. A shipper who cannot know tomorrow’s demand reserves the wagons. What does not fit goes by truck.`}</p>
        </div>
        <Landscape />
      </section>
      <SeatList
        title={t`Back to your game`}
        seats={seats.filter(({ finished }) => !finished).slice(0, SEATS_SHOWN)}
      />
      <div className="doors">
        <section className="card stack tight">
          <h2>{t`Join your class`}</h2>
          <JoinForm />
        </section>
        <section className="card stack tight">
          <h2>{t`Practise against a bot`}</h2>
          <PracticeForm />
        </section>
        <section className="card stack tight">
          <h2>{t`Teach, or analyse`}</h2>
          <p>{t`Pick a lesson, put its QR code on the projector, and finish with the debrief and a grade sheet.`}</p>
          <Link href="/host" className="button">{t`Host a class`}</Link>
          <p>{t`Or turn a demand history into a contract you can defend.`}</p>
          <Link href="/studies" className="button">{t`Open the pricing studies`}</Link>
        </section>
      </div>
      <SeatList
        title={t`Games you finished`}
        seats={seats.filter(({ finished }) => finished).slice(0, SEATS_SHOWN)}
      />
    </Page>
  );
}
