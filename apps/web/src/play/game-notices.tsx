import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { View } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { formatDeadline } from '../ui/text/format.js';
import { Notice } from '../ui/layout/notice.js';
import { PersonalCode } from './personal-code.js';

export function GameNotices({ view, introducing }: { view: View; introducing: boolean }): ReactNode {
  const { session, steps, role, history } = view;
  const playing = view.status !== 'finished';
  const mine = steps.findLast((step) => step.role === role);
  const assisted = mine ? mine.mover === 'stand-in' : history.at(-1)?.assisted;
  return (
    <>
      {session.announcement && (
        <Notice>
          <strong>{t`From the host:`}</strong> <bdi>{session.announcement.text}</bdi>
        </Notice>
      )}
      {playing && session.paused && (
        <Notice tone="warn">{t`The game and its clock are stopped. You can think, and move when the host resumes.`}</Notice>
      )}
      {playing && assisted && (
        <Notice tone="warn">
          {mine ? (
            <Trans>
              <strong>A bot moved for you</strong>, because time ran out or the host moved the table on. Your
              next move is yours again.
            </Trans>
          ) : (
            <Trans>
              <strong>A bot moved for you last round</strong>, because time ran out or the host moved the
              table on. Your next move is yours again.
            </Trans>
          )}
        </Notice>
      )}
      {playing && session.closesAt !== null && (
        <p className="muted small">{t`This homework closes on ${formatDeadline(session.closesAt)}.`}</p>
      )}
      {/* Homework has no lobby, so its briefing is the time for this. */}
      <PersonalCode upFront={view.phase === 'lobby' || (introducing && session.closesAt !== null)} />
    </>
  );
}
