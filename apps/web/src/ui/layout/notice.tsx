import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { Shunter } from '../railway/rolling-stock.js';
import { type Refused, refusalInWords } from '../language/from-server.js';
import type { Tone } from '../styles/tone.js';

interface Toned {
  tone?: Tone;
  children: ReactNode;
}

export function Notice({ tone = 'railroad', children }: Toned): ReactNode {
  return (
    <div className={`notice tone-${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      {children}
    </div>
  );
}

export function ErrorNotice({ error }: { error?: Refused }): ReactNode {
  return error && <Notice tone="bad">{refusalInWords(error)}</Notice>;
}

export function Badge({ tone = 'truck', children }: Toned): ReactNode {
  return <span className={`badge tone-${tone}`}>{children}</span>;
}

/** An empty or waiting state. Its text says what happens next. */
export function Waiting({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="waiting stack">
      <Shunter />
      {children}
    </div>
  );
}

/** Stands in for something that has yet to arrive, or could not. */
export function Loading({ error }: { error?: Refused }): ReactNode {
  if (error) return <ErrorNotice error={error} />;
  return (
    <Waiting>
      <p className="muted" role="status">{t`Loading…`}</p>
    </Waiting>
  );
}

export function OfflineNotice(): ReactNode {
  return (
    <div className="pinned-notice">
      <Notice tone="warn">
        <Trans>
          <strong>You are offline.</strong> This page is reconnecting, and will carry on by itself.
        </Trans>
      </Notice>
    </div>
  );
}
