import { Refusal } from '@raildeal/input';
import type { HostCommand } from '@raildeal/protocol';
import { grantExtraTime, readmit } from './allowances.js';
import { addTime, openInOrder, resume } from './clock.js';
import { isFrozen } from './closing.js';
import { setDeadline } from './extensions.js';
import { assign, release } from './enrolment.js';
import { excludePlayer, excludeTable } from './exclusions.js';
import { knownStudent, remove, rename } from './roster.js';
import { beginRound, finish, firstRound, playOut } from './rounds.js';
import type { Session } from './session.js';
import type { Table } from '../table/table.js';

/** Starting again is harmless. Homework starts empty; a class needs someone to seat. */
export function start(session: Session, now: number): void {
  if (session.controls.status === 'finished') throw new Refusal('conflict', 'This session is over.');
  if (session.controls.status === 'playing') return;
  if (session.plan.closesAt === null && session.activePlayers().length === 0) {
    throw new Refusal('conflict', 'Nobody has joined yet. Share the code, then start.');
  }
  session.setControls({ status: 'playing' });
  beginRound(session, firstRound(session.plan), now);
}

export function host(session: Session, command: HostCommand, now: number): void {
  const { controls } = session;
  switch (command.type) {
    case 'pause':
      requirePlay(session);
      if (controls.pausedAt === null) session.setControls({ pausedAt: now });
      return;
    case 'resume':
      requirePlay(session);
      if (controls.pausedAt !== null) resume(session, now);
      return;
    case 'add-time':
      if (session.plan.turnSeconds === null) throw new Refusal('conflict', 'This session has no turn clock.');
      return addTime(session, chosenTables(session, command.table), command.seconds);
    case 'move-on':
      for (const table of chosenTables(session, command.table)) {
        if (table.round === (command.round ?? table.round)) playOut(session, table, now);
      }
      return;
    case 'rename':
      requireNames(session);
      return rename(session, command.playerId, command.name);
    case 'remove':
      return remove(session, command.playerId, now);
    case 'readmit':
      return readmit(session, command.playerId, now);
    case 'release':
      return release(session, command.playerId, now);
    case 'assign':
      return assign(session, command.playerId, command.role, command.pair);
    case 'extra-time':
      return grantExtraTime(session, command.playerId, command.factor, now);
    case 'set-deadline': {
      requireNames(session);
      const student = command.playerId === undefined ? undefined : knownStudent(session, command.playerId);
      return setDeadline(
        session,
        command.closesAt === null ? null : Date.parse(command.closesAt),
        student,
        now,
      );
    }
    case 'exclude':
      return excludePlayer(session, command.playerId, command.excluded);
    case 'exclude-table':
      return excludeTable(session, command.round, command.table, command.excluded);
    case 'lock':
      return session.setControls({ locked: command.locked });
    case 'announce':
      return session.setControls({ announcement: command.text ? { text: command.text, at: now } : null });
    case 'end':
      return finish(session);
    case 'display': {
      const stages = session.plan.stages.length;
      if ((command.display.stage ?? 0) >= stages) {
        throw new Refusal(
          'invalid',
          `display.stage must be a whole number from 0 to ${stages - 1}.`,
          'display.stage',
        );
      }
      return session.setControls({ display: { ...controls.display, ...command.display } });
    }
  }
}

export function requireNames({ controls }: Session): void {
  if (controls.anonymised)
    throw new Refusal('conflict', 'This session has been anonymised, and is closed for good.');
}

function requirePlay({ controls }: Session): void {
  if (controls.status === 'playing') return;
  throw new Refusal(
    'conflict',
    controls.status === 'lobby' ? 'This session has not started.' : 'This session is over.',
  );
}

function chosenTables(session: Session, number: number | undefined): Table[] {
  requirePlay(session);
  if (number === undefined) return openInOrder(session);
  if (!session.hasTable(number))
    throw new Refusal('not-found', `This session has no table ${number}.`, 'table');
  const table = session.openTables.get(number);
  return table && !isFrozen(session, table) ? [table] : [];
}
