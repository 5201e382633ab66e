import { t } from '@lingui/core/macro';
import { type Overview, PRACTICE_ROUND, type SessionSummary } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Badge } from '../ui/layout/notice.js';
import { builtInName } from '../ui/language/from-server.js';

const STATUSES = {
  lobby: { label: 'Waiting to start', tone: 'warn' },
  playing: { label: 'Playing', tone: 'good' },
  finished: { label: 'Finished', tone: 'truck' },
} as const;

export function StatusBadges({ session }: { session: SessionSummary & { paused?: boolean } }): ReactNode {
  const { label, tone } = session.paused
    ? ({ label: 'Paused', tone: 'bad' } as const)
    : STATUSES[session.status];
  return (
    <>
      <Badge tone={tone}>{label}</Badge> {session.rehearsal && <Badge tone="lost">Rehearsal with bots</Badge>}
    </>
  );
}

export function roundLabel({ round, rounds, stages, playerCount }: Overview): string {
  if (round === PRACTICE_ROUND && playerCount > 0) return t`Practice round`;
  const stage = stages.findLast(({ firstRound }) => firstRound <= round);
  if (!stage) return t`Waiting for the first player`;
  const name = builtInName(stage.name);
  return stages.length > 1 ? t`Round ${round} of ${rounds}: ${name}` : t`Round ${round} of ${rounds}`;
}
