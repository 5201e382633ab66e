import { Refusal } from '@raildeal/input';
import { ROLES } from '@raildeal/protocol';
import { knownPlayer } from './roster.js';
import type { Session } from './session.js';
import { isScored, type Table } from '../table/table.js';

export function excludePlayer(session: Session, playerId: string, excluded: boolean): void {
  const player = knownPlayer(session, playerId);
  if (Boolean(player.excluded) === excluded) return;
  session.putPlayer({ ...player, excluded });
  noteChange(session);
}

export function excludeTable(session: Session, round: number, number: number, excluded: boolean): void {
  const table = session.table(round, number);
  if (!table?.outcome)
    throw new Refusal('not-found', `Round ${round} has no settled table ${number}.`, 'table');
  if (Boolean(table.excluded) === excluded) return;
  session.putTable({ ...table, excluded });
  noteChange(session);
}

/** The debrief and the grades are fetched again when this count moves. */
export function noteChange(session: Session): void {
  session.setControls({ exclusions: (session.controls.exclusions ?? 0) + 1 });
}

export const hasExcludedPlayer = (session: Session, table: Table): boolean =>
  ROLES.some((role) => session.playerAt(table, role)?.excluded);

export const isExcluded = (session: Session, table: Table): boolean =>
  Boolean(table.excluded) || hasExcludedPlayer(session, table);

/** Whether a table belongs in the debrief and on the leaderboard. */
export const isDebriefed = (session: Session, table: Table): boolean =>
  isScored(table) && !isExcluded(session, table);
