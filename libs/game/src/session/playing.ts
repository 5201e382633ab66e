import { Refusal } from '@raildeal/input';
import { GAME_LIMITS, type Move, type Say } from '@raildeal/protocol';
import { DEADLINE_PASSED, isPastDeadline } from './closing.js';
import { planFor } from '../plan/own-plan.js';
import { rulesOf } from '../table/period.js';
import { stageOf } from '../plan/plan.js';
import { activePlayer } from './roster.js';
import { advance } from './rounds.js';
import { applyMove, repeats } from '../table/rules.js';
import type { Session } from './session.js';
import { roleOf, stepForTurn, type Table, turnOf } from '../table/table.js';

const BURST_MILLISECONDS = 10_000;

export function play(session: Session, playerId: string, { turn, ...decision }: Move, now: number): void {
  const player = activePlayer(session, playerId);
  const plan = planFor(session, player);
  const quoted = session.tablesOf(playerId).findLast(({ round }) => round === parseInt(turn, 10));
  const made = quoted && stepForTurn(quoted, roleOf(quoted, playerId), turn);
  if (made) {
    // Saying ready late loses nothing, whoever said it first.
    const own = made.mover === 'player' || made.type === 'ready';
    if (own && repeats(rulesOf(plan, quoted.round), made, decision)) return;
    const reason = own
      ? 'You have already made another move for that turn.'
      : 'A bot has made that move for you.';
    throw new Refusal('stale', reason, 'turn');
  }

  const table = tableInPlay(session, playerId);
  const role = roleOf(table, playerId);
  if (turn !== turnOf(table, role))
    throw new Refusal('stale', 'The game has moved on since that turn.', 'turn');
  const next = applyMove(table, rulesOf(plan, table.round), role, decision, {
    mover: 'player',
    at: now,
  });
  if (next instanceof Refusal) throw next;
  if (player.missedTurns > 0) session.putPlayer({ ...player, missedTurns: 0 });
  advance(session, next, now);
}

export function say(session: Session, playerId: string, { text, id }: Say, now: number): void {
  activePlayer(session, playerId);
  const sentAt = (table: Table): Table['messages'] =>
    table.messages.filter(({ role }) => role === roleOf(table, playerId));
  // A message sent again may arrive after the round has turned, and must not reach the next partner.
  const recent = session.tablesOf(playerId).slice(-2).flatMap(sentAt);
  if (id !== undefined && recent.some((message) => message.id === id)) return;
  const table = tableInPlay(session, playerId);
  const role = roleOf(table, playerId);
  const own = sentAt(table);
  if (!stageOf(session.plan, table.round).messages)
    throw new Refusal('forbidden', 'Messages are off in this stage.');
  if (table.outcome) throw new Refusal('closed', 'The bargaining is over for this round.');
  const allowance = GAME_LIMITS.messagesPerTable / 2;
  if (own.length >= allowance)
    throw new Refusal('closed', `You have sent this round's ${allowance} messages.`);
  if (own.filter(({ at }) => at > now - BURST_MILLISECONDS).length >= GAME_LIMITS.messageBurst) {
    throw new Refusal(
      'throttled',
      `That is more than ${GAME_LIMITS.messageBurst} messages in ten seconds. Wait a moment.`,
    );
  }
  session.putTable({ ...table, messages: [...table.messages, { role, text, at: now, id }] });
}

function tableInPlay(session: Session, playerId: string): Table {
  const { status, pausedAt } = session.controls;
  if (status === 'finished') throw new Refusal('stale', 'This session is over.', 'turn');
  if (isPastDeadline(session, session.players.get(playerId)))
    throw new Refusal('stale', DEADLINE_PASSED, 'turn');
  if (status === 'lobby') throw new Refusal('not-your-turn', 'The host has not started the session yet.');
  if (pausedAt !== null)
    throw new Refusal('paused', 'The host has paused the game. Try again when it resumes.');
  const table = session.tablesOf(playerId).at(-1);
  if (!table) throw new Refusal('not-your-turn', 'You will be seated in the next round.');
  return table;
}
