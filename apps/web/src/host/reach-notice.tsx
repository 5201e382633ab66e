import type { Reach } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Notice } from '../ui/layout/notice.js';
import { isOnLoopback } from '../hosting/join-address.js';

export function ReachNotice({ reach }: { reach: Reach }): ReactNode {
  if (!reach.loopbackOnly) return null;
  return (
    <Notice tone="warn">
      <strong>
        Students cannot reach this server{isOnLoopback() ? '' : ', unless a proxy forwards this address'}.
      </strong>{' '}
      It listens on its own computer only. Stop it, and start it again with <code>raildeal serve --lan</code>{' '}
      or <code>npm start -- --lan</code>. Your sessions are kept.
    </Notice>
  );
}
