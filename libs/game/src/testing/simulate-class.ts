import { createRandom, type Random, standardNormal } from '@raildeal/model';
import type { View } from '@raildeal/protocol';
import { drawLearner, learnerDecision, type Temperament } from '../bots/learner.js';
import { dueAt } from '../session/clock.js';
import { type Command, execute } from '../session/commands.js';
import type { Plan } from '../plan/plan.js';
import { Session } from '../session/session.js';
import { briefingFor, daysFor, playerView } from '../views/player-view.js';

/** Assumed medians, in seconds. A time is lognormal, so one in six is over 1.6 times its median. */
const THINKING = { offer: 20, answer: 12, result: 5, stageScreen: 12, firstTime: 25, spread: 0.5 };

function thinkingTime(view: View, knowsRole: boolean, random: Random) {
  const task = view.result ? THINKING.result : view.offer ? THINKING.answer : THINKING.offer;
  const reading = (view.newStage ? THINKING.stageScreen : 0) + (knowsRole ? 0 : THINKING.firstTime);
  return Math.round(1000 * (task + reading) * Math.exp(THINKING.spread * standardNormal(random)));
}

/**
 * Plays a class through the game's own commands and clock. Each learner is given its view, its briefing and its
 * last result, as a page is. The first student never taps "Next round".
 */
export function simulateClass(plan: Plan, seed: string, temperament: Temperament, size = 24) {
  const session = new Session({ ...plan, seed }, 'class');
  const random = createRandom(seed, 'class');
  let now = 0;
  const run = (command: Command) => execute(session, command, now);
  const students = new Map(
    Array.from({ length: size }, (_, index) => {
      const playerId = `p${index + 1}`;
      run({ type: 'join', playerId, name: playerId });
      const learner = drawLearner(random, temperament);
      return [playerId, { playerId, learner, roles: new Set(), actsAt: Infinity, finishedAt: 0 }];
    }),
  );
  const timed = plan.turnSeconds !== null;

  function look(student) {
    const view = playerView(session, session.players.get(student.playerId)!, 0, now);
    if (view.status === 'finished') student.finishedAt ||= now;
    if (view.turn === student.view?.turn) return;
    student.view = view;
    const idle = view.moves.length === 0 || (view.result && timed && student.playerId === 'p1');
    student.actsAt = idle ? Infinity : now + thinkingTime(view, student.roles.has(view.role), random);
    if (!idle) student.roles.add(view.role);
  }

  function decide({ playerId, learner, view }) {
    const player = session.players.get(playerId)!;
    const last = view.role === 'shipper' ? view.history.at(-1) : undefined;
    const days = last && daysFor(session, player, last.round).days;
    const lastDemand = days && days.reduce((sum, day) => sum + day) / days.length;
    return learnerDecision(learner, { view, briefing: briefingFor(session, player), lastDemand }, random);
  }

  function act(student) {
    const { playerId, view } = student;
    const decision = view.result ? { type: 'ready' as const } : decide(student);
    student.actsAt = Infinity;
    run({ type: 'move', playerId, move: { turn: view.turn, ...decision } });
  }

  run({ type: 'start' });
  const roundStarts = [0];
  for (;;) {
    roundStarts[session.round] ??= now;
    for (const { seats } of session.takeChanges()?.tables ?? []) {
      for (const id of Object.values(seats)) if (id) look(students.get(id));
    }
    if (session.controls.status === 'finished') break;
    let next;
    for (const student of students.values()) if (!next || student.actsAt < next.actsAt) next = student;
    const due = dueAt(session) ?? Infinity;
    now = Math.min(due, next.actsAt);
    if (now === Infinity) throw new Error(`The class stalled in round ${session.round}.`);
    if (due <= next.actsAt) run({ type: 'tick' });
    else act(next);
  }
  // At their own pace, the middle student's time is the lesson's.
  const finishes = [...students.values()].map(({ finishedAt }) => finishedAt || now).sort((a, b) => a - b);
  const end = plan.pace === 'own' ? finishes[size >> 1] : now;
  return { session, minutes: end / 60_000, roundMinutes: roundStarts.map((time) => time / 60_000) };
}
