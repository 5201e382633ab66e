import { createRandom, type Random } from '@raildeal/model';
import { PRACTICE_ROUND, type Role, ROLES } from '@raildeal/protocol';
import type { Plan } from '../plan/plan.js';
import type { Player } from './records.js';
import type { Session } from './session.js';
import { isPractice, otherRole, roleOf, type Table } from '../table/table.js';

type Seats = Table['seats'];

export function seatsFor(role: Role, playerId: string | null, partnerId: string | null): Seats {
  return role === 'railroad'
    ? { railroad: playerId, shipper: partnerId }
    : { railroad: partnerId, shipper: playerId };
}

export const nextRole = (plan: Plan, role: Role): Role =>
  plan.roles === 'alternating' ? otherRole(role) : role;

/** Seats every active player for a round. In `pairs`, at most one faces a bot, except in practice or by fixed roles. */
export function matchPlayers(session: Session, round: number): Seats[] {
  const { plan } = session;
  const players = session.activePlayers();
  if (plan.seating !== 'pairs' || round === PRACTICE_ROUND)
    return players.map((player) => seatsFor(wantedRole(session, player), player.id, null));

  const fixed = fixedPairs(session, players);
  const taken = new Set(fixed.flatMap(({ railroad, shipper }) => [railroad, shipper]));
  const isFree = ({ railroad, shipper }: Seats): boolean => !taken.has(railroad) && !taken.has(shipper);
  const kept = [...fixed, ...(plan.partners === 'fixed' ? keptPairs(session).filter(isFree) : [])];
  const seated = new Set(kept.flatMap(({ railroad, shipper }) => [railroad, shipper]));
  const sides = balancedSides(
    session,
    players.filter(({ id }) => !seated.has(id)),
  );
  if (plan.partners === 'reshuffled') {
    const random = createRandom(plan.seed, 'partners', round);
    shuffle(sides.railroad, random);
    shuffle(sides.shipper, random);
  }
  const odd: Seats[] = [];
  while (sides.railroad.length !== sides.shipper.length) odd.push(takeOddSeat(session, sides));
  return [...kept, ...pairUp(session, sides.railroad, sides.shipper), ...odd];
}

export function wantedRole(session: Session, player: Player): Role {
  const last = session.tablesOf(player.id).at(-1);
  return last && !isPractice(last) ? nextRole(session.plan, roleOf(last, player.id)) : player.role;
}

/** The pairs that the host fixed, where both have come. One whose role is fixed has the say on roles. */
function fixedPairs(session: Session, players: Player[]): Seats[] {
  const firsts = new Map<string, Player>();
  return players.flatMap((player) => {
    if (player.pair === undefined) return [];
    const first = firsts.get(player.pair);
    firsts.set(player.pair, player);
    if (!first) return [];
    const [leader, other] = player.fixedRole && !first.fixedRole ? [player, first] : [first, player];
    return [seatsFor(wantedRole(session, leader), leader.id, other.id)];
  });
}

function keptPairs(session: Session): Seats[] {
  const stays = (table: Table, role: Role): boolean => session.playerAt(table, role)?.removed === false;
  return session
    .currentTables()
    .filter((table) => stays(table, 'railroad') && stays(table, 'shipper'))
    .map(({ seats }) => seatsFor(nextRole(session.plan, 'railroad'), seats.railroad, seats.shipper));
}

/** Splits players into sides as even as fixed roles allow. The latest arrivals are the first to change side. */
function balancedSides(session: Session, players: Player[]): Record<Role, string[]> {
  const sides: Record<Role, string[]> = { railroad: [], shipper: [] };
  for (const player of players) sides[wantedRole(session, player)].push(player.id);
  for (const role of ROLES) {
    const [from, to] = [sides[role], sides[otherRole(role)]];
    for (let at = from.length - 1; at >= 0 && from.length > to.length + 1; at -= 1)
      if (!session.players.get(from[at])!.fixedRole) to.push(...from.splice(at, 1));
  }
  return sides;
}

/** Takes from the larger side whoever has faced a bot least, sparing a newcomer where it can. */
function takeOddSeat(session: Session, sides: Record<Role, string[]>): Seats {
  const role = sides.railroad.length > sides.shipper.length ? 'railroad' : 'shipper';
  const botRounds = sides[role].map((id) => {
    const partners = partnersOf(session, id);
    return partners.length === 0 ? 0.5 : partners.filter((partner) => partner === null).length;
  });
  const [id] = sides[role].splice(botRounds.lastIndexOf(Math.min(...botRounds)), 1);
  return seatsFor(role, id, null);
}

function partnersOf(session: Session, id: string): (string | null)[] {
  return session
    .tablesOf(id)
    .filter((table) => !isPractice(table))
    .map(({ seats }) => (seats.railroad === id ? seats.shipper : seats.railroad));
}

/**
 * A bipartite matching by augmenting paths. It first allows only pairs who have never met, then pairs
 * who have met once, and so on, so nobody meets again while a round of new faces is possible.
 */
function pairUp(session: Session, railroads: string[], shippers: string[]): Seats[] {
  const partners = new Map(railroads.map((id) => [id, partnersOf(session, id)]));
  const matched = new Map<string, string>();
  const free = new Set(shippers);

  const place = (railroad: string, meetingsAllowed: number, tried: Set<string>): boolean => {
    const met = partners.get(railroad)!;
    const allowed = (shipper: string): boolean =>
      !met.includes(shipper) || met.filter((id) => id === shipper).length <= meetingsAllowed;
    for (const shipper of free) {
      if (!allowed(shipper)) continue;
      free.delete(shipper);
      matched.set(shipper, railroad);
      return true;
    }
    for (const [shipper, rival] of matched) {
      if (tried.has(shipper) || !allowed(shipper)) continue;
      tried.add(shipper);
      if (!place(rival, meetingsAllowed, tried)) continue;
      matched.set(shipper, railroad);
      return true;
    }
    return false;
  };

  let unplaced = railroads;
  for (let meetingsAllowed = 0; unplaced.length > 0; meetingsAllowed += 1) {
    unplaced = unplaced.filter((railroad) => !place(railroad, meetingsAllowed, new Set()));
  }
  return [...matched].map(([shipper, railroad]) => ({ railroad, shipper }));
}

function shuffle(items: string[], random: Random): void {
  for (let last = items.length - 1; last > 0; last -= 1) {
    const pick = Math.floor(random() * (last + 1));
    [items[last], items[pick]] = [items[pick], items[last]];
  }
}
