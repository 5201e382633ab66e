import { type Role, ROLES } from '@raildeal/protocol';
import { otherRole, type Table } from '../table/table.js';
import { nextRole, seatsFor } from './matching.js';
import type { Player } from './records.js';
import type { Session } from './session.js';

/** A seat that a table's next round has free, across from `partner`. */
interface Vacancy {
  role: Role;
  partner: Player;
}

export function stayer(session: Session, table: Table, role: Role): Player | undefined {
  const player = session.playerAt(table, role);
  return player?.removed ? undefined : player;
}

export function vacancyAt(session: Session, table: Table): Vacancy | undefined {
  const [role, ...others] = ROLES.filter((role) => !stayer(session, table, role));
  if (!role || others.length > 0 || table.round >= session.plan.rounds) return undefined;
  return { role: nextRole(session.plan, role), partner: stayer(session, table, otherRole(role))! };
}

const fixedRoleOf = ({ plan }: Session, player: Player): Role | undefined =>
  plan.keepsLateRoles && player.fixedRole;

/** Where roles alternate, a fixed pair matters more than which role comes first. */
function fits(session: Session, player: Player, { role, partner }: Vacancy): boolean {
  const paired = player.pair !== undefined && player.pair === partner.pair;
  return (fixedRoleOf(session, player) ?? role) === role || (paired && session.plan.roles === 'alternating');
}

/** In order of arrival, except that those with a fixed role come first, as fewer seats suit them. */
function unseated(session: Session): Player[] {
  const rank = (player: Player): number => (fixedRoleOf(session, player) ? 0 : 1);
  return session
    .activePlayers()
    .filter(({ id }) => session.tablesOf(id).length === 0)
    .sort((a, b) => rank(a) - rank(b));
}

/** The late joiner who fills a vacancy: the partner fixed for it if possible, or else the first who fits. */
export function newcomerFor(session: Session, vacancy: Vacancy): Player | undefined {
  const fitting = unseated(session).filter((player) => fits(session, player, vacancy));
  return fitting.find(({ pair }) => pair === vacancy.partner.pair) ?? fitting.at(0);
}

/** New tables for the late joiners whom no vacancy suits: two to a table if `paired` and their roles allow. */
export function newcomersSeats(session: Session, paired: boolean): Table['seats'][] {
  const open = paired ? [...session.openTables.values()].sort((a, b) => a.number - b.number) : [];
  const vacancies = open.flatMap((table) => vacancyAt(session, table) ?? []);
  const waiting = unseated(session).filter(
    (player) => !take(vacancies, (vacancy) => fits(session, player, vacancy)),
  );
  const seats: Table['seats'][] = [];
  while (waiting.length > 0) {
    const player = waiting.shift()!;
    const across = { role: otherRole(player.role), partner: player };
    const partner = paired ? take(waiting, (other) => fits(session, other, across)) : undefined;
    seats.push(seatsFor(player.role, player.id, partner?.id ?? null));
  }
  return seats;
}

/** Takes the first item that passes out of the list. */
function take<Item>(items: Item[], passes: (item: Item) => boolean): Item | undefined {
  const index = items.findIndex(passes);
  return index < 0 ? undefined : items.splice(index, 1)[0];
}
