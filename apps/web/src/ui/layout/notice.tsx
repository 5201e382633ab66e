import type { ReactNode } from 'react';
import { Shunter } from '../railway/rolling-stock.js';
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

export function ErrorNotice({ error }: { error?: { message: string } }): ReactNode {
  return error && <Notice tone="bad">{error.message}</Notice>;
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
export function Loading({ error }: { error?: { message: string } }): ReactNode {
  if (error) return <ErrorNotice error={error} />;
  return (
    <Waiting>
      <p className="muted" role="status">
        Loading…
      </p>
    </Waiting>
  );
}

export function OfflineNotice(): ReactNode {
  return (
    <div className="pinned-notice">
      <Notice tone="warn">
        <strong>You are offline.</strong> This page is reconnecting, and will carry on by itself.
      </Notice>
    </div>
  );
}
