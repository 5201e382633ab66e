import type { ProjectorView } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Landscape } from '../ui/railway/landscape.js';
import { isOnLoopback, joinLink, publicOrigin } from '../hosting/join-address.js';
import { roundLabel } from '../hosting/session-status.js';
import { formatCount } from '../ui/text/format.js';
import { Notice } from '../ui/layout/notice.js';
import { QrCode } from '../ui/layout/qr-code.js';
import { RouteLine } from '../ui/railway/route-line.js';

function Code({ code }: { code: string }): ReactNode {
  return (
    <p className="flaps" role="img" aria-label={`Session code ${code}`}>
      {[...code].map((character, index) => (
        <span key={index}>{character}</span>
      ))}
    </p>
  );
}

function Arrivals({ view }: { view: ProjectorView }): ReactNode {
  return (
    <div className="stack tight arrivals">
      <h2>
        {view.playerCount > 0
          ? `${formatCount(view.playerCount, 'player')} aboard`
          : 'Waiting for the first player'}
      </h2>
      <ul className="plain-list">
        {view.arrivals.map((name, index) => (
          <li key={view.playerCount - index}>
            <bdi>{name}</bdi>
          </li>
        ))}
      </ul>
    </div>
  );
}

function Progress({ view }: { view: ProjectorView }): ReactNode {
  const { deciding, reading, done } = view.progress;
  const parts = [
    { count: done, label: 'done', tone: 'good' },
    { count: reading, label: 'reading the result', tone: 'railroad' },
    { count: deciding, label: 'deciding', tone: 'truck' },
  ];
  return (
    <div className="stack progress">
      <div className="board stack">
        <h2>{view.paused ? 'Paused' : roundLabel(view)}</h2>
        <RouteLine round={view.round} rounds={view.rounds} />
      </div>
      <h2>
        {done + reading} of {formatCount(done + reading + deciding, 'table')} settled
      </h2>
      <div className="progress-bar" aria-hidden>
        {parts.map(({ count, tone }) => (
          <span key={tone} className={`tone-${tone}`} style={{ flexGrow: count }} />
        ))}
      </div>
      <ul className="plain-list row spread">
        {parts.map(({ count, label, tone }) => (
          <li key={tone} className={`toned tone-${tone}`}>
            <strong>{count}</strong> {label}
          </li>
        ))}
      </ul>
    </div>
  );
}

/** The way in, then the class's progress. */
export function LobbySlide({ view }: { view: ProjectorView }): ReactNode {
  const { status, reach, code, locked } = view;
  const address = publicOrigin(reach).replace(/^http:\/\//, '');
  const qr = <QrCode text={joinLink(reach, code)} label="QR code that opens the page for joining" />;
  const announcement = view.announcement && (
    <Notice>
      <bdi>{view.announcement}</bdi>
    </Notice>
  );
  if (status === 'finished') {
    return (
      <section className="hero terminus">
        <div>
          <h2>
            End of the line. <span>What did we learn?</span>
          </h2>
        </div>
        <Landscape />
      </section>
    );
  }
  return (
    <>
      {reach.loopbackOnly && isOnLoopback() && (
        <Notice tone="warn">Phones cannot reach this server yet. The console says what to do.</Notice>
      )}
      {announcement}
      {status === 'lobby' ? (
        <div className="boarding">
          {qr}
          <div className="stack tight">
            {locked ? (
              <h2>Joining is locked</h2>
            ) : (
              <p>
                Scan the code, or go to <strong className="address">{address}</strong> and type
              </p>
            )}
            <Code code={code} />
            <Arrivals view={view} />
          </div>
        </div>
      ) : (
        <div className="under-way">
          <Progress view={view} />
          {!locked && (
            <div className="stack tight late">
              {qr}
              <p>
                Late? Join at <strong>{address}</strong>
              </p>
              <Code code={code} />
            </div>
          )}
        </div>
      )}
    </>
  );
}
