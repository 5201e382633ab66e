import { planAt } from '../plan/own-plan.js';
import type { Session } from '../session/session.js';
import type { Table } from '../table/table.js';

/** What a table's figures are multiplied by to stand beside the others'. All are 1 unless students' numbers vary. */
export function commonScale(session: Session, table: Table): { price: number; bogies: number; gain: number } {
  const { scale, theory } = planAt(session, table);
  if (!scale) return { price: 1, bogies: 1, gain: 1 };
  const [own, common] = [theory.firstBest.surplus, session.plan.theory.firstBest.surplus];
  // By the first bests, so that a table's efficiency is the same on either scale.
  const gain = own > 0 && common > 0 ? common / own : 1 / (scale.money * scale.volume);
  return { price: 1 / scale.money, bogies: 1 / scale.volume, gain };
}
