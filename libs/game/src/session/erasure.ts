import { Refusal } from '@raildeal/input';
import { createRandom } from '@raildeal/model';
import type { Table } from '../table/table.js';
import type { Command } from './commands.js';
import { disowned, firstIdOf, wasReleased } from './enrolment.js';
import { noteChange } from './exclusions.js';
import { knownStudent, remove } from './roster.js';
import { finish } from './rounds.js';
import type { Session } from './session.js';

const ERASED_TEXT = '[erased]';

export interface Erasure {
  playerId: string;
  /** Others' numbered names, by player id. With Ann gone from the log, a replay would not arrive at "Ann (2)". */
  namesakes: Record<string, string>;
  /** For a student whose LMS would otherwise list them again. */
  fingerprint?: number;
}

/** Knows an ID again, in this session alone, without holding it. */
const fingerprintOf = ({ plan }: Session, studentId: string): number =>
  createRandom(plan.seed, 'erased', studentId)();

/** Whether an LMS's student was erased, and the host has not put them back on the roster. */
export function wasErased(session: Session, studentId: string): boolean {
  const { fingerprints } = session.controls;
  if (!fingerprints || session.playerWithStudentId(studentId)) return false;
  return fingerprints.includes(fingerprintOf(session, studentId));
}

export function erasureOf(session: Session, playerId: string): Command {
  const numbered = session.everyone().filter(({ id, name }) => id !== playerId && /\(\d+\)$/.test(name));
  const studentId = session.controls.entry === 'lms' && session.playerOrAbsent(playerId)?.studentId;
  return {
    type: 'erase',
    playerId,
    namesakes: Object.fromEntries(numbered.map(({ id, name }) => [id, name])),
    ...(studentId && { fingerprint: fingerprintOf(session, studentId) }),
  };
}

/**
 * Removes a student, with their name, their ID and all that was said at their tables, since a partner may have
 * named them. Their moves stay under a number, because partners' results rest on them.
 */
export function erase(session: Session, { playerId, namesakes, fingerprint }: Erasure, now: number): void {
  if (wasReleased(session, knownStudent(session, playerId)))
    throw new Refusal('conflict', 'A released seat names nobody. It is erased with its student.', 'playerId');
  for (const { id } of session.everyone().filter(({ id }) => firstIdOf(id) === firstIdOf(playerId))) {
    remove(session, id, now);
    const player = session.playerOrAbsent(id)!;
    session.putPlayer({ ...disowned(player), name: `Erased student ${player.number}`, erased: true });
    eraseMessages(session, [...session.tablesOf(id)]);
  }
  for (const [id, name] of Object.entries(namesakes))
    session.putPlayer({ ...session.playerOrAbsent(id)!, name });
  if (fingerprint !== undefined)
    session.setControls({ fingerprints: [...(session.controls.fingerprints ?? []), fingerprint] });
  noteChange(session);
}

/** Ends a session for good, and leaves its play and grades under numbers alone. */
export function anonymise(session: Session): void {
  if (session.controls.anonymised) return;
  finish(session);
  session.setControls({ anonymised: true, announcement: null, fingerprints: undefined });
  session
    .everyone()
    .forEach((player, index) => session.putPlayer({ ...disowned(player), name: `Student ${index + 1}` }));
  eraseMessages(session, session.allTables());
}

function eraseMessages(session: Session, tables: Table[]): void {
  for (const table of tables.filter(({ messages }) => messages.length > 0))
    session.putTable({ ...table, messages: table.messages.map((line) => ({ ...line, text: ERASED_TEXT })) });
}

export const erases = ({ type }: Command): boolean => type === 'erase' || type === 'anonymise';

/**
 * Gives the function that takes out of a log what `session` has had erased, such that the log still replays to
 * that session. It must be given the commands in order, and may be spared the moves and ticks.
 */
export function redactorFor(session: Session): (command: Command, at: number) => Command {
  const { anonymised } = session.controls;
  const isGone = (id: string): boolean => Boolean(anonymised ?? session.playerOrAbsent(id)?.erased);
  const silenced = new Set(
    session
      .allTables()
      .flatMap(({ seats, messages }) =>
        messages.filter(({ text }) => text === ERASED_TEXT).map(({ role, at }) => `${seats[role]} ${at}`),
      ),
  );
  /** By student ID, the player that it made. */
  const gone = new Map<string, string>();
  const labels = new Map<string, string>();
  const labelOf = (pair: string): string => {
    if (!labels.has(pair)) labels.set(pair, anonymised ? String(labels.size + 1) : pair);
    return labels.get(pair)!;
  };

  return (command, at) => {
    switch (command.type) {
      case 'join':
      case 'rename': {
        // A join under an id that no player has was somebody coming back, and its name was never used.
        const hidden = isGone(command.playerId) || !session.playerOrAbsent(command.playerId);
        return hidden ? { ...command, name: command.playerId } : command;
      }
      case 'say':
        if (!silenced.has(`${command.playerId} ${at}`)) return command;
        return { ...command, message: { ...command.message, text: ERASED_TEXT } };
      case 'enrol': {
        const students = command.students.map((student) => {
          if (session.playerOrAbsent(student.playerId) && isGone(student.playerId))
            gone.set(student.id, student.playerId);
          const id = gone.get(student.id);
          return { ...student, ...(id && { id, name: id }), pair: student.pair && labelOf(student.pair) };
        });
        return { ...command, students };
      }
      case 'assign':
        return { ...command, pair: command.pair && labelOf(command.pair) };
      case 'erase':
        return {
          ...command,
          namesakes: Object.fromEntries(Object.entries(command.namesakes).filter(([id]) => !isGone(id))),
          ...(anonymised && { fingerprint: undefined }),
        };
      case 'announce':
        return anonymised ? { ...command, text: '' } : command;
      default:
        return command;
    }
  };
}
