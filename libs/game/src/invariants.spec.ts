import assert from 'node:assert/strict';
import { BOT_KINDS, MOVE_TYPES, RAILROAD_BOTS, SEATINGS, viewSchema } from '@raildeal/protocol';
import fc from 'fast-check';
import { dueAt } from './session/clock.js';
import { execute } from './session/commands.js';
import { classDebrief } from './reports/debrief.js';
import { Session } from './session/session.js';
import { offerCount, phaseOf } from './table/table.js';
import { Game, planOf, refusalOf } from './testing/sessions.js';

const one = (...values) => fc.constantFrom(...values);
const playerId = fc.integer({ min: 1, max: 7 }).map((number) => `p${number}`);
const table = fc.option(fc.integer({ min: 1, max: 4 }), { nil: undefined });

const BASE = planOf({
  stages: [
    { name: 'Fee only', rounds: 2, rate: { min: 0.3169, max: 0.3169 } },
    { name: 'Bargaining', rounds: 2, maxOffers: 4, messages: true },
  ],
});

const plans = fc
  .record({
    seating: one('pairs', 'pairs', ...SEATINGS),
    partners: one('fixed', 'reshuffled'),
    roles: one('fixed', 'alternating'),
    pace: one('own', 'in-step'),
    turnSeconds: one(null, 30),
    practiceRound: one(undefined, true),
    stageSeconds: one(undefined, 20),
    resultSeconds: one(undefined, 10),
    bots: fc.record({ railroad: one(...RAILROAD_BOTS, 'learner'), shipper: one(...BOT_KINDS) }),
  })
  .map((setup) => ({ ...BASE, ...setup, ...(setup.partners === 'reshuffled' && { pace: 'in-step' }) }));

const TERMS = { offer: { fee: 900, rate: 0.3169 }, reserve: { bogies: 12 } };

/** Each action is a function from the game as it stands to a command. */
const actions = fc.oneof(
  {
    weight: 14,
    arbitrary: fc.tuple(playerId, fc.nat(5)).map(([id, pick]) => (game) => {
      const { turn, moves } = game.session.players.has(id) ? game.view(id) : { turn: '', moves: [] };
      const type = moves[pick % moves.length] ?? MOVE_TYPES[pick % 5];
      return { type: 'move', playerId: id, move: { turn, type, ...TERMS[type] } };
    }),
  },
  {
    weight: 2,
    arbitrary: one((game) => ({ type: 'join', playerId: `p${game.session.players.size + 1}`, name: 'Sam' })),
  },
  {
    weight: 7,
    arbitrary: fc
      .oneof(
        fc.record({ type: one('start', 'start', 'tick', 'tick', 'grace', 'pause', 'resume', 'resume') }),
        fc.record({
          type: one('exclude', 'exclude-table'),
          playerId,
          round: one(1),
          table: one(1),
          excluded: one(true, false),
        }),
        fc.record({
          type: one('readmit', 'readmit', 'remove', 'extra-time', 'assign', 'erase'),
          playerId,
          factor: one(1, 1.5),
          role: one(null, 'railroad', 'shipper'),
          pair: one(null, 'A', 'B'),
          namesakes: one({}),
        }),
        fc.record({ type: one('move-on', 'add-time'), seconds: one(10), table }),
        fc.record({
          type: one('remove', 'rename', 'say'),
          playerId,
          name: one('Sam'),
          message: one({ text: 'Hi' }),
        }),
        fc.record({
          type: one('move'),
          playerId,
          move: fc.record(
            {
              turn: one('1.0', '1.1', '1.ready', '3.2', 'x'),
              type: one(...MOVE_TYPES),
              fee: fc.double(),
              bogies: fc.double(),
            },
            { requiredKeys: ['turn', 'type'] },
          ),
        }),
      )
      .map((command) => () => command),
  },
);

/** It runs after every command, where an `expect` for each rule would cost more than the game. */
function faultsOf(game) {
  const { session } = game;
  const tables = session.allTables();
  const seats = tables.flatMap(({ round, seats }) =>
    Object.values(seats).flatMap((id) => (id ? [`${round} ${id}`] : [])),
  );
  const running = session.controls.status === 'playing' && session.controls.pausedAt === null;
  const views = running ? session.activePlayers().map(({ id }) => viewSchema.parse(game.view(id))) : [];
  return [
    new Set(seats).size < seats.length && 'a player has two seats in one round',
    tables.some((table) => offerCount(table) > (table.round > 2 ? 4 : 1)) && 'too many offers',
    tables.some((table) => session.table(table.round + 1, table.number) && phaseOf(table) !== 'done') &&
      'a round began before the last was done',
    running &&
      views.every(({ moves }) => moves.length === 0) &&
      dueAt(session) === null &&
      'nobody can move, and the clock will not',
  ].filter(Boolean);
}

const stateOf = (session) => [
  session.allTables(),
  session.currentTables(),
  session.activePlayers(),
  session.controls,
];

test('any sequence of commands keeps the invariants, replays exactly, and can be finished', () => {
  fc.assert(
    fc.property(
      plans,
      fc.nat(5),
      fc.array(actions, { maxLength: 120, size: 'max' }),
      (plan, players, steps) => {
        const game = new Game(players, {}, plan);
        const saved = new Session(plan, 'class').absorb(
          game.session.takeChanges() ?? { players: [], tables: [] },
        );
        const replayed = saved.copy();

        const faults: unknown[] = [];
        for (const step of steps) {
          game.now += 7_000;
          const command = step(game);
          // One who is readmitted after the end has missed rounds for good.
          if (command.type === 'readmit' && game.session.controls.status === 'finished') continue;
          const refusal = refusalOf(() => game.run(command));
          const changes = game.session.takeChanges();
          if (!changes) continue;
          if (refusal) faults.push(`a refused ${command.type} changed something`);
          saved.absorb(changes);
          execute(replayed, command, game.now);
          faults.push(...faultsOf(game));
        }
        expect(faults).toEqual([]);
        // Node's comparison is the stricter and much the quicker.
        for (const copy of [saved, replayed, saved.copy()])
          assert.deepEqual(stateOf(copy), stateOf(game.session));

        for (let round = 0; round <= plan.rounds && game.session.controls.status === 'playing'; round += 1)
          game.finishRound();
        if (game.session.controls.status === 'lobby') return;
        const { status } = game.session.controls;
        const behind = game.session.activePlayers().filter(({ id }) => game.view(id).round !== plan.rounds);
        const unbalanced = classDebrief(game.session, 'host').stages.filter(
          ({ losses, tables, railroadProfit, shipperSaving }) =>
            tables.length > 0 &&
            !(Math.abs(railroadProfit + shipperSaving + losses.total - plan.theory.firstBest.surplus) < 5e-7),
        );
        assert.deepEqual({ status, behind, unbalanced }, { status: 'finished', behind: [], unbalanced: [] });
      },
    ),
    { seed: 5, numRuns: 500 },
  );
});
