import { Refusal } from '@raildeal/input';
import { createRandom } from '@raildeal/model';
import type { Role } from '@raildeal/protocol';
import { planAt } from '../plan/own-plan.js';
import { daysOf, rulesOf } from '../table/period.js';
import { stageOf } from '../plan/plan.js';
import { applyMove, type Decision } from '../table/rules.js';
import { botKindAt } from '../session/seats.js';
import type { Session } from '../session/session.js';
import { decisionsOf, lastOffer, openMoves, type Table } from '../table/table.js';
import { adviceAt, briefingOf, historyBefore } from '../views/knowledge.js';
import { luckOf, type Situation } from './habits.js';
import { drawLearner, learnerDecision, type Sight } from './learner.js';
import { railroadDecision } from './railroad-bot.js';
import { shipperDecision } from './shipper-bot.js';

/** A bot's move for a seat: its own, or a student's as a stand-in. */
export function botMove(session: Session, table: Table, role: Role, now: number): Table {
  const plan = planAt(session, table);
  const rules = rulesOf(plan, table.round);
  const open = openMoves(table, role, rules.stage.maxOffers);
  const decision: Decision = table.outcome
    ? { type: 'ready' }
    : decide(session, { plan, table, role, open, kind: botKindAt(session, table, role) });
  const player = session.playerAt(table, role);
  const mover = player && !player.simulated ? 'stand-in' : 'bot';
  const next = applyMove(table, rules, role, decision, { mover, at: now });
  if (next instanceof Refusal) throw new Error(`A bot broke the rules: ${next.message}`);
  return next;
}

function decide(session: Session, situation: Situation): Decision {
  const { plan, table, role, kind } = situation;
  if (kind !== 'learner')
    return role === 'railroad' ? railroadDecision(situation) : shipperDecision(situation);
  const who = session.playerAt(table, role)?.number ?? `table ${table.number}`;
  const learner = drawLearner(createRandom(plan.seed, 'learner', who));
  return learnerDecision(learner, sightOf(session, situation), luckOf(situation));
}

/** What the page of a student in this seat would show. */
function sightOf(session: Session, { plan, table, role, open }: Situation): Sight {
  const stage = stageOf(plan, table.round);
  const playerId = table.seats[role];
  const history = playerId === null ? [] : historyBefore(session, playerId, table.round);
  const last = history.at(-1);
  const days = last ? daysOf(plan, last.round) : [];
  return {
    view: {
      ...{ role, stage, history, moves: open, offer: lastOffer(table), steps: decisionsOf(table) },
      advice: adviceAt(plan, table, role),
    },
    briefing: briefingOf(plan, role, stage),
    lastDemand: last && days.reduce((sum, day) => sum + day) / days.length,
  };
}
