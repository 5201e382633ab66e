import { plural, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ProjectorView } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Landscape } from '../ui/railway/landscape.js';
import { isOnLoopback, joinLink, publicOrigin } from '../hosting/join-address.js';
import { roundLabel } from '../hosting/session-status.js';
import { Notice } from '../ui/layout/notice.js';
import { QrCode } from '../ui/layout/qr-code.js';
import { RouteLine } from '../ui/railway/route-line.js';

function Code({ code }: { code: string }): ReactNode {
  return (
    <p className="flaps" role="img" aria-label={t`Session code ${code}`}>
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
          ? t`${plural(view.playerCount, { one: '# player', other: '# players' })} aboard`
          : t`Waiting for the first player`}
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
    {
      count: done,
      label: (
        <Trans>
          <strong>{done}</strong> done
        </Trans>
      ),
      tone: 'good',
    },
    {
      count: reading,
      label: (
        <Trans>
          <strong>{reading}</strong> reading the result
        </Trans>
      ),
      tone: 'railroad',
    },
    {
      count: deciding,
      label: (
        <Trans>
          <strong>{deciding}</strong> deciding
        </Trans>
      ),
      tone: 'truck',
    },
  ];
  return (
    <div className="stack progress">
      <div className="board stack">
        <h2>{view.paused ? t`Paused` : roundLabel(view)}</h2>
        <RouteLine round={view.round} rounds={view.rounds} />
      </div>
      <h2>
        {t`${done + reading} of ${plural(done + reading + deciding, { one: '# table', other: '# tables' })} settled`}
      </h2>
      <div className="progress-bar" aria-hidden>
        {parts.map(({ count, tone }) => (
          <span key={tone} className={`tone-${tone}`} style={{ flexGrow: count }} />
        ))}
      </div>
      <ul className="plain-list row spread">
        {parts.map(({ label, tone }) => (
          <li key={tone} className={`toned tone-${tone}`}>
            {label}
          </li>
        ))}
      </ul>
    </div>
  );
}

export function Terminus(): ReactNode {
  return (
    <section className="hero terminus">
      <div>
        <h2>
          <Trans>
            End of the line. <span>What did we learn?</span>
          </Trans>
        </h2>
      </div>
      <Landscape />
    </section>
  );
}

/** The way in, then the class's progress. */
export function LobbySlide({ view }: { view: ProjectorView }): ReactNode {
  const { status, reach, code, locked, entry } = view;
  const address = publicOrigin(reach).replace(/^http:\/\//, '');
  const qr = <QrCode text={joinLink(reach, code)} label={t`QR code that opens the page for joining`} />;
  const announcement = view.announcement && (
    <Notice>
      <bdi>{view.announcement}</bdi>
    </Notice>
  );
  return (
    <>
      {reach.loopbackOnly && isOnLoopback() && (
        <Notice tone="warn">{t`Phones cannot reach this server yet. The console says what to do.`}</Notice>
      )}
      {announcement}
      {status === 'lobby' && entry === 'lms' ? (
        <div className="stack">
          <h2>{t`Open this from your course page.`}</h2>
          <Arrivals view={view} />
        </div>
      ) : status === 'lobby' ? (
        <div className="boarding">
          {qr}
          <div className="stack tight">
            {locked ? (
              <h2>{t`Joining is locked`}</h2>
            ) : (
              <p>
                <Trans>
                  Scan the code, or go to <strong className="address">{address}</strong> and type
                </Trans>
              </p>
            )}
            <Code code={code} />
            {entry === 'studentId' && <p>{t`Have your student ID ready.`}</p>}
            <Arrivals view={view} />
          </div>
        </div>
      ) : (
        <div className="under-way">
          <Progress view={view} />
          {!locked && entry !== 'lms' && (
            <div className="stack tight late">
              {qr}
              <p>
                <Trans>
                  Late? Join at <strong>{address}</strong>
                </Trans>
              </p>
              <Code code={code} />
            </div>
          )}
        </div>
      )}
    </>
  );
}
