import type { Payoffs } from '@raildeal/model';
import {
  type ChatLine,
  type MoveType,
  type Offer,
  PRACTICE_ROUND,
  type Role,
  ROLES,
  type Step,
  type Traffic,
} from '@raildeal/protocol';

export interface Outcome {
  bogies: number;
  expected: Payoffs;
  realized: Payoffs;
  traffic: Traffic;
}

/** One pair's round. Never changed in place. */
export interface Table {
  readonly round: number;
  readonly number: number;
  /** A player's id, or null for a bot. */
  readonly seats: Readonly<Record<Role, string | null>>;
  readonly steps: readonly Step[];
  readonly messages: readonly (ChatLine & { id?: string })[];
  readonly outcome: Outcome | null;
  /** When the present wait began. */
  readonly since: number;
  readonly deadline: number | null;
  /** When its clock starts: after a stage's opening screen, or once half the class has finished practising. */
  readonly clockFrom?: number;
  /** Milliseconds of extra time for those awaited who have it. `deadline` includes the larger. */
  readonly extra?: Readonly<Partial<Record<Role, number>>>;
  /** Whether the host left this one table out of the debrief. */
  readonly excluded?: boolean;
}

export type Phase = 'bargaining' | 'reserving' | 'result' | 'done';

export const otherRole = (role: Role): Role => (role === 'railroad' ? 'shipper' : 'railroad');

export function newTable(round: number, number: number, seats: Table['seats'], now: number): Table {
  return { round, number, seats, steps: [], messages: [], outcome: null, since: now, deadline: null };
}

export const isPractice = (table: Table): boolean => table.round === PRACTICE_ROUND;

/** Whether a table has a result that counts. */
export const isScored = (table: Table): boolean => table.outcome !== null && !isPractice(table);

export const roleOf = (table: Table, playerId: string): Role =>
  table.seats.railroad === playerId ? 'railroad' : 'shipper';

export const decisionsOf = (table: Table): Step[] => table.steps.filter((step) => step.type !== 'ready');

export const offerCount = (table: Table): number =>
  table.steps.filter((step) => step.type === 'offer').length;

export function lastOffer(table: Table): Offer | null {
  const step = table.steps.findLast(({ type }) => type === 'offer');
  return step ? { by: step.role, fee: step.fee!, rate: step.rate! } : null;
}

export const readyStep = (table: Table, role: Role): Step | undefined =>
  table.steps.find((step) => step.type === 'ready' && step.role === role);

export const isAssisted = (table: Table, role: Role): boolean =>
  table.steps.some((step) => step.role === role && step.mover === 'stand-in' && step.type !== 'ready');

export function waitingFor(table: Table): Role[] {
  if (table.outcome) return ROLES.filter((role) => !readyStep(table, role));
  const last = table.steps.at(-1);
  return [last ? otherRole(last.role) : 'railroad'];
}

export function phaseOf(table: Table): Phase {
  if (table.outcome) return waitingFor(table).length > 0 ? 'result' : 'done';
  return table.steps.at(-1)?.type === 'accept' ? 'reserving' : 'bargaining';
}

export function openMoves(table: Table, role: Role, maxOffers: number): MoveType[] {
  if (!waitingFor(table).includes(role)) return [];
  if (table.outcome) return ['ready'];
  if (table.steps.length === 0) return ['offer'];
  if (phaseOf(table) === 'reserving') return ['reserve'];
  const answers: MoveType[] = [role === 'shipper' ? 'reserve' : 'accept', 'reject'];
  return offerCount(table) < maxOffers ? [...answers, 'offer'] : answers;
}

/** Names the decision a seat faces. The other seat's `ready` leaves it as it is. */
export function turnOf(table: Table, role: Role): string {
  if (!table.outcome) return `${table.round}.${table.steps.length}`;
  return `${table.round}.${readyStep(table, role) ? 'done' : 'ready'}`;
}

/** The step that a seat has already made for a turn. */
export function stepForTurn(table: Table, role: Role, turn: string): Step | undefined {
  if (turn === `${table.round}.ready`) return readyStep(table, role);
  return decisionsOf(table).find((step, index) => step.role === role && turn === `${table.round}.${index}`);
}

export const payoffOf = (payoffs: Payoffs, role: Role): number =>
  role === 'railroad' ? payoffs.railroadProfit : payoffs.shipperSaving;
