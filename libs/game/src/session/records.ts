import type { BotKind, Display, Entry, Role, Status } from '@raildeal/protocol';
import type { Table } from '../table/table.js';

/** What the host controls. */
export interface Controls {
  readonly status: Status;
  readonly pausedAt: number | null;
  readonly locked: boolean;
  readonly announcement: { text: string; at: number } | null;
  readonly display: Display;
  readonly projectorHashes: readonly string[];
  /** Counts exclusions and their undoing. */
  readonly exclusions?: number;
  /** Set once there is a roster. */
  readonly entry?: Exclude<Entry, 'name'>;
  /** Set once homework's deadline has been moved for anyone. */
  readonly closing?: Closing;
  readonly anonymised?: true;
  /** Of the IDs of an LMS's students who were erased. */
  readonly fingerprints?: readonly number[];
}

export interface Closing {
  /** The class's deadline, in place of the plan's. */
  readonly closesAt: number;
  /** Deadlines up to this time have been acted on. */
  readonly passed: number;
  /** The first and the last of the deadlines still to come, if any is. */
  readonly next: number | null;
  readonly last: number | null;
}

export interface Player {
  readonly id: string;
  /** Order of arrival, from 1. Until then, the place on the roster. */
  readonly number: number;
  readonly name: string;
  /** The role wanted at the first seating. */
  readonly role: Role;
  readonly tokenHashes: readonly string[];
  readonly recoveryHash?: string;
  readonly attemptHash?: string;
  /** The personal code that reopens this seat on any device. Never part of a view or an export. */
  readonly seatCode?: string;
  /** Set for a rehearsal's simulated student. */
  readonly simulated?: BotKind;
  readonly removed: boolean;
  /** Whether the host left this player's tables out of the debrief. */
  readonly excluded?: boolean;
  /** Turns in a row that the clock has taken from this player. */
  readonly missedTurns: number;
  readonly joinedAt: number;
  /** On the roster, and yet to join. */
  readonly absent?: true;
  readonly studentId?: string;
  /** The name as the roster has it, whatever the host or a namesake has made of `name`. */
  readonly listedName?: string;
  readonly fixedRole?: Role;
  readonly pair?: string;
  /** What each of this player's turns is multiplied by. */
  readonly extraTime?: number;
  /** A deadline in place of the class's. */
  readonly closesAt?: number;
  readonly erased?: true;
}

/** Records to store, or to bring another copy of the session up to date. */
export interface Changes {
  controls?: Controls;
  players: Player[];
  tables: Table[];
}

export const INITIAL_CONTROLS: Controls = {
  status: 'lobby',
  pausedAt: null,
  locked: false,
  announcement: null,
  display: { slide: 'lobby', stage: 0, focus: null, hideNames: false, revealTheory: false },
  projectorHashes: [],
};
