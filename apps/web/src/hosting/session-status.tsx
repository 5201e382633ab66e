import { type Overview, PRACTICE_ROUND, type SessionSummary } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Badge } from '../ui/layout/notice.js';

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
  if (round === PRACTICE_ROUND && playerCount > 0) return 'Practice round';
  const stage = stages.findLast(({ firstRound }) => firstRound <= round);
  if (!stage) return 'Waiting for the first player';
  return `Round ${round} of ${rounds}${stages.length > 1 ? `: ${stage.name}` : ''}`;
}
