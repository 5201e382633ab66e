import { t } from '@lingui/core/macro';
import type { Role } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { otherRole } from '../seat/turn.js';
import { usePractice } from '../seat/use-practice.js';
import { Button } from '../ui/forms/button.js';
import { ActionBar } from './action-bar.js';

/** After a practice game. The other side has the most to teach. */
export function PlayAgain({ role }: { role: Role }): ReactNode {
  const { start, busy, error } = usePractice();
  return (
    <ActionBar error={error}>
      <Button variant="primary" busy={busy} onClick={() => start(otherRole(role))}>
        {role === 'railroad' ? t`Play the shipper` : t`Play the railroad`}
      </Button>
      <Button busy={busy} onClick={() => start(role)}>{t`Play again`}</Button>
    </ActionBar>
  );
}
