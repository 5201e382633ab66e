import { Refusal } from '@raildeal/input';
import { ARRIVALS_LIMIT, GAME_LIMITS, type Role, type RosterEntry } from '@raildeal/protocol';
import { isPractice } from '../table/table.js';
import type { Player } from './records.js';
import { knownStudent, remove, rename, SIGNED_OUT } from './roster.js';
import { nameKey, type Session } from './session.js';

export interface Enrolment {
  /** `playerId` is used only for a student who is new. */
  students: (RosterEntry & { playerId: string })[];
  /** The students come from a course's platform, which vouches for their IDs. Nobody may type one. */
  identified?: true;
}

/** A released seat's student gets a new player id, which begins with their first. */
export const firstIdOf = (playerId: string): string => playerId.split('-')[0];

/** Adds students to the roster, and brings those already on it up to date. Nobody is dropped. */
export function enrol(session: Session, { students, identified }: Enrolment, now: number): void {
  checkRoster(students, session);
  const entry = identified ? 'lms' : (session.controls.entry ?? 'studentId');
  if (entry !== session.controls.entry) session.setControls({ entry });
  for (const { playerId, id, name, role, pair, extraTime } of students) {
    const known = session.playerWithStudentId(id);
    const player = known ?? awaited(session, playerId, id, name, now);
    const seating = session.plan.seating === 'pairs' && !hasPlayed(session, player);
    const wanted: Player = {
      ...player,
      listedName: name,
      ...(seating && role && { role, fixedRole: role }),
      ...(seating && pair && { pair }),
      ...(extraTime && { extraTime: extraTime > 1 ? extraTime : undefined }),
    };
    const keys = ['listedName', 'fixedRole', 'pair', 'extraTime'] as const;
    if (!known || keys.some((key) => wanted[key] !== known[key])) session.putPlayer(wanted);
    if (known && known.listedName !== name) rename(session, known.id, name);
  }
}

function awaited(session: Session, id: string, studentId: string, name: string, now: number): Player {
  return {
    ...{ id, studentId, name, listedName: name, number: session.players.size + session.absent.size + 1 },
    ...{ absent: true, role: 'railroad', tokenHashes: [], removed: false, missedTurns: 0, joinedAt: now },
  };
}

/** Refuses a list that contradicts itself, or the session that it would be added to. */
export function checkRoster(students: RosterEntry[], session?: Session): void {
  const ids = new Set<string>();
  students.forEach(({ id }, index) => {
    if (ids.has(id)) throw new Refusal('invalid', `roster has the ID ${id} twice.`, `roster.${index}.id`);
    ids.add(id);
  });
  const everyone = session?.everyone() ?? [];
  const staying = everyone.filter(({ studentId, removed }) => !removed && !ids.has(studentId ?? ''));
  const arriving = students.filter(({ id }) => !session?.playerWithStudentId(id)).length;
  if (staying.length + students.length > GAME_LIMITS.players || everyone.length + arriving > ARRIVALS_LIMIT)
    throw new Refusal('invalid', `roster would pass the limit of ${GAME_LIMITS.players} students.`, 'roster');
  const listed = students.map(({ id, name, role, pair }) => {
    const known = session?.playerWithStudentId(id);
    return { name, fixedRole: role ?? known?.fixedRole, pair: pair ?? known?.pair };
  });
  if (students.some(({ role, pair }) => role ?? pair)) checkPairs([...staying, ...listed], 'roster');
}

type Paired = Pick<Player, 'name' | 'fixedRole' | 'pair'>;

function checkPairs(students: Paired[], field: string): void {
  const pairs = new Map<string, Paired[]>();
  for (const student of students) {
    if (student.pair === undefined) continue;
    const [first, second] = pairs.get(student.pair) ?? [];
    if (second) {
      const message = `Pair ${student.pair} would have three: ${first.name}, ${second.name} and ${student.name}.`;
      throw new Refusal('invalid', message, field);
    }
    if (student.fixedRole && student.fixedRole === first?.fixedRole) {
      const message = `${first.name} and ${student.name} are a pair, so they cannot both be the ${student.fixedRole}.`;
      throw new Refusal('invalid', message, field);
    }
    pairs.set(student.pair, first ? [first, student] : [student]);
  }
}

const hasPlayed = (session: Session, { id }: Player): boolean =>
  session.tablesOf(id).some((table) => !isPractice(table));

/** The roster to give the same class's next session, if the host supplied one. */
export function rosterOf(session: Session): RosterEntry[] | undefined {
  const roster = session
    .everyone()
    .flatMap(({ studentId, listedName, removed, fixedRole, pair, extraTime }) =>
      studentId === undefined || removed
        ? []
        : [{ id: studentId, name: listedName!, role: fixedRole, pair, extraTime }],
    );
  return session.controls.entry === 'studentId' && roster.length > 0 ? roster : undefined;
}

/** The student whose ID was typed. Case and width count only where they tell two IDs apart. */
export function studentWithTypedId(session: Session, typed: string): Player | undefined {
  const exact = session.playerWithStudentId(typed);
  if (exact) return exact;
  const key = nameKey(typed);
  const alike = session.everyone().filter(({ studentId }) => studentId && nameKey(studentId) === key);
  return alike.length === 1 ? alike[0] : undefined;
}

/** What is left out stays as it is, and null clears it. */
export function assign(session: Session, playerId: string, role?: Role | null, pair?: string | null): void {
  const player = knownStudent(session, playerId);
  if (session.plan.seating !== 'pairs')
    throw new Refusal('conflict', 'Everyone plays a bot in this session, in the same role.');
  if (hasPlayed(session, player))
    throw new Refusal('conflict', `${player.name} has begun to play, and keeps that seat.`, 'playerId');
  const assigned: Player = {
    ...player,
    ...(role !== undefined && { fixedRole: role ?? undefined, role: role ?? player.role }),
    ...(pair !== undefined && { pair: pair ?? undefined }),
  };
  const partners = session
    .everyone()
    .filter((other) => other !== player && !other.removed && other.pair === assigned.pair);
  checkPairs([...partners, assigned], 'pair');
  session.putPlayer(assigned);
}

/** Whoever took the seat is signed out and removed, and is neither ranked nor graded. */
export function release(session: Session, playerId: string, now: number): void {
  const player = knownStudent(session, playerId);
  const { studentId, listedName, fixedRole, pair, extraTime, closesAt } = player;
  if (studentId === undefined || player.absent)
    throw new Refusal('conflict', 'Only a seat that was taken from the roster can be released.', 'playerId');
  const free = awaited(session, `${firstIdOf(playerId)}-${player.number}`, studentId, listedName!, now);
  session.putPlayer({ ...free, fixedRole, pair, extraTime, closesAt });
  session.putPlayer({ ...disowned(player), name: `Released seat ${player.number}` });
  remove(session, playerId, now);
}

/** A player's record without anything that says who they are, or lets anyone in as them. */
export const disowned = (player: Player): Player => ({
  ...player,
  ...SIGNED_OUT,
  ...{ recoveryHash: undefined, studentId: undefined, listedName: undefined },
  ...{ pair: undefined, extraTime: undefined, closesAt: undefined },
});

/** Whether this is what remains of a wrong claim, whose student has another record. */
export const wasReleased = (session: Session, { id, number }: Player): boolean =>
  session.playerOrAbsent(`${firstIdOf(id)}-${number}`) !== undefined && session.players.has(id);

/** Those whom a host manages and grades: who joined, and then the absent. */
export const studentsOf = (session: Session): Player[] =>
  session.everyone().filter((player) => !player.erased && !(player.removed && wasReleased(session, player)));
