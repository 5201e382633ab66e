import { createRandom } from '@raildeal/model';
import type { Plan, Variant } from './plan.js';
import { type Scale, scaleScenario } from './scales.js';
import type { Player } from '../session/records.js';
import type { Session } from '../session/session.js';
import type { Table } from '../table/table.js';

/** Shares no factor with the number of variants, so all are used, and neighbours' numbers are far apart. */
const STRIDE = 7;

/** A plan as one student meets it. `scale` says how their numbers differ from the session's. */
export type OwnPlan = Plan & { scale?: Scale };

const dealt = new WeakMap<Plan, { first: number; plans: Map<Variant, OwnPlan> }>();

export function planFor({ plan }: Session, player: Player | undefined): OwnPlan {
  const { variants } = plan;
  if (!variants || !player) return plan;
  const deal = dealt.get(plan) ?? {
    first: Math.floor(createRandom(plan.seed, 'variants')() * variants.length),
    plans: new Map<Variant, OwnPlan>(),
  };
  dealt.set(plan, deal);
  const variant = variants[(deal.first + STRIDE * player.number) % variants.length];
  const own = deal.plans.get(variant) ?? {
    ...plan,
    ...variant,
    scenario: scaleScenario(plan.scenario, variant.scale),
  };
  deal.plans.set(variant, own);
  return own;
}

/** Numbers vary only against bots, so a table has one student to ask. */
export function planAt(session: Session, table: Table): OwnPlan {
  return planFor(session, session.playerAt(table, 'railroad') ?? session.playerAt(table, 'shipper'));
}
