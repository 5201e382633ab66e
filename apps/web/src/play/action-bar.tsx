import { t } from '@lingui/core/macro';
import type { ReactNode } from 'react';
import { Button } from '../ui/forms/button.js';
import type { Refused } from '../ui/language/from-server.js';
import { ErrorNotice } from '../ui/layout/notice.js';
import type { Turn } from '../seat/turn.js';

interface ActionBarProps {
  /** Why the last action was refused. */
  error?: Refused;
  /** What the main action is likely to bring. */
  outlook?: ReactNode;
  children: ReactNode;
}

/** The screen's actions, always within a thumb's reach. */
export function ActionBar({ error, outlook, children }: ActionBarProps): ReactNode {
  return (
    <div
      className="action-bar"
      // A bot answers at once, so the second half of a double tap would land on the next screen's button.
      onClickCapture={(event) => {
        if (event.detail < 2) return;
        event.preventDefault();
        event.stopPropagation();
      }}
    >
      <ErrorNotice error={error} />
      {outlook && <p className="outlook">{outlook}</p>}
      <div className="row">{children}</div>
    </div>
  );
}

const isHeld = ({ sending, view }: Turn): boolean => sending || view.session.paused;

/** Without `onClick`, it submits its form. */
export function MainMove({
  turn,
  onClick,
  children,
}: {
  turn: Turn;
  onClick?: () => void;
  children: string;
}): ReactNode {
  return (
    <Button type={onClick ? 'button' : 'submit'} variant="primary" busy={isHeld(turn)} onClick={onClick}>
      {turn.sending ? t`Sending…` : children}
    </Button>
  );
}

/** The ways of turning an offer down that the rules leave open. */
export function OtherAnswers({ turn, onCounter }: { turn: Turn; onCounter: () => void }): ReactNode {
  const { moves } = turn.view;
  return (
    <>
      {moves.includes('offer') && <Button busy={isHeld(turn)} onClick={onCounter}>{t`Counter`}</Button>}
      {moves.includes('reject') && (
        <Button busy={isHeld(turn)} onClick={() => turn.move({ type: 'reject' })}>{t`Reject`}</Button>
      )}
    </>
  );
}
