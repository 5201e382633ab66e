import { bestResponse } from '@raildeal/model';
import { planFor } from '../plan/own-plan.js';
import { Game, lesson, planOf, READY, refusalOf } from '../testing/sessions.js';
import { classDebrief, playerDebrief } from './debrief.js';
import { gradesOf } from './grades.js';
import { resultsOf } from './results.js';
import { sheetOf } from './sheets.js';

const ONE_ROUND = lesson('two-prices', {
  practiceRound: false,
  partners: 'fixed',
  stages: [{ name: 'One price', rounds: 1, rate: { min: 20, max: 20 } }],
});

/** Each deal is a fee and the wagons reserved, at a table of its own. */
function played(deals, setup = {}) {
  const game = Game.started(2 * deals.length, { ...ONE_ROUND, ...setup });
  deals.forEach(([fee, bogies], index) => {
    game.move(`p${2 * index + 1}`, { type: 'offer', fee });
    game.move(`p${2 * index + 2}`, bogies === null ? { type: 'reject' } : { type: 'reserve', bogies });
  });
  return game;
}
const grades = (game, role) => gradesOf(game.session).students.flatMap((student) => student[role] ?? []);

test('perfect shippers all get full marks, whatever they were offered, while their money differs', () => {
  const game = played([
    [10, 18],
    [47, 9],
    [75, 2],
    [80, null],
  ]);
  expect(grades(game, 'shipper')).toEqual([1, 1, 1, 1]);
  expect(classDebrief(game.session, 'host').stages[0].leaderboard.shipper.map(({ rank }) => rank)).toEqual([
    1, 2, 3, 4,
  ]);
});

test('the same offer gets the same grade, whatever the shipper makes of it', () => {
  // A fee of 30 sells 13 wagons and earns 260, where the best, 47, sells 9 and earns 333.
  expect(
    grades(
      played([
        [30, 13],
        [30, 20],
        [30, null],
      ]),
      'railroad',
    ),
  ).toEqual(Array(3).fill(260 / 333));
});

test('the grades sheet gives each grade out of 100, with the rounds that it rests on', () => {
  const game = played([[30, 13]]);
  game.join('Late');
  expect(sheetOf(game.session, 'grades')).toMatchObject({
    columns: ['name', 'grade_out_of_100', 'rounds_played', 'rounds_assisted'],
    rows: [
      ['p1', 78.08, 1, 0],
      ['p2', 100, 1, 0],
      ['Late', null, 0, 0],
    ],
  });
  expect(gradesOf(game.session).students.map(({ rounds }) => rounds)).toEqual([1, 1, 0]);
});

test('a shipper loses the share of the saving that it passed up', () => {
  // At a fee of 47, nine wagons save 153 and five save 125.
  const [short, none] = grades(
    played([
      [47, 5],
      [47, null],
    ]),
    'shipper',
  );
  expect(short).toBeCloseTo(125 / 153, 9);
  expect(none).toBe(0);
});

test('running out the clock earns nothing, and a student sees their grade only with the theory', () => {
  const game = Game.started(2, ONE_ROUND);
  game.move('p1', { type: 'offer', fee: 47 });
  game.finishRound();
  expect(gradesOf(game.session).students.map(({ grade }) => grade)).toEqual([1, 0]);
  const own = () => playerDebrief(game.session, game.session.players.get('p1'), []).grade;
  expect(own()).toBeUndefined();
  game.run({ type: 'display', display: { revealTheory: true } });
  expect(own()).toBe(1);
});

describe('two friends who pass money', () => {
  const HONEST = [
    [47, 9],
    [40, 11],
  ];

  test('cannot go beyond the lesson’s prices, are flagged, and gain no grade by it', () => {
    expect(refusalOf(() => played([[1_000_000, 20]])).field).toBe('fee');
    const game = played([...HONEST, [80, 20], [0, 20]]);
    const { flagged, students } = gradesOf(game.session);
    expect(flagged.map(({ table, gaveAway }) => [table, gaveAway])).toEqual([
      [3, 'shipper'],
      [4, 'railroad'],
    ]);
    expect(students.slice(4, 7).map(({ grade }) => grade)).toEqual([0, 0, 0]);
  });

  test.each([
    { type: 'exclude', playerId: 'p6' },
    { type: 'exclude-table', round: 1, table: 3 },
  ])('leave the debrief by $type, stay marked in the exports, and come back', (command) => {
    const game = played([...HONEST, [80, 20]]);
    const before = classDebrief(game.session, 'host');
    game.run({ ...command, excluded: true });
    expect(classDebrief(game.session, 'host')).toEqual({
      ...classDebrief(played(HONEST).session, 'host'),
      excludedTables: 1,
    });
    expect(resultsOf(game.session).rounds.map(({ excluded }) => excluded)).toEqual([false, false, true]);
    const { columns, rows } = sheetOf(game.session, 'rounds');
    expect(rows.map((row) => row[columns.indexOf('excluded')])).toEqual([0, 0, 1]);
    game.run({ ...command, excluded: false });
    expect(classDebrief(game.session, 'host')).toEqual(before);
  });

  test('can be excluded after removal, which leaves their partners’ grades alone', () => {
    const game = played(HONEST);
    game.run({ type: 'remove', playerId: 'p2' });
    game.run({ type: 'exclude', playerId: 'p2', excluded: true });
    expect(classDebrief(game.session, 'host').excludedTables).toBe(1);
    expect(grades(game, 'railroad')[0]).toBe(1);
    expect(refusalOf(() => game.run({ type: 'exclude', playerId: 'nobody', excluded: true })).field).toBe(
      'playerId',
    );
  });
});

test('the projector gets nothing that gives hidden costs away until the host reveals them', () => {
  const game = played([[47, 9]], { showCosts: false });
  const [stage] = classDebrief(game.session, 'projector').stages;
  expect([stage.railroadProfit, stage.tables[0].gain, stage.leaderboard.railroad]).toEqual([
    undefined,
    undefined,
    [],
  ]);
  game.run({ type: 'display', display: { revealTheory: true } });
  expect(classDebrief(game.session, 'projector').stages[0].railroadProfit).toBe(333);
});

describe('homework with varied numbers', () => {
  const plan = planOf(lesson('homework', { practiceRound: false }));

  function priced(feeFor) {
    const game = new Game(24, {}, plan);
    game.run({ type: 'start' });
    for (const player of game.session.activePlayers()) {
      game.move(player.id, { type: 'offer', fee: feeFor(planFor(game.session, player)) });
    }
    return game;
  }

  test('gives 24 students 24 markets in whole numbers, in which the best play earns the same grade', () => {
    const game = priced(({ theory }) => theory.stages[0].optimal.fee);
    const plans = game.session.activePlayers().map((player) => planFor(game.session, player));
    expect(new Set(plans.map(({ scenario }) => scenario.truckRate)).size).toBe(24);
    expect(plans.every(({ stages }) => Number.isInteger(stages[0].rate.min))).toBe(true);
    expect(grades(game, 'railroad')).toEqual(Array(24).fill(1));
    const [{ efficiency, losses, railroadProfit, shipperSaving }] = classDebrief(game.session, 'host').stages;
    expect(efficiency).toBeCloseTo(plan.theory.stages[0].optimal.efficiency, 1);
    expect(railroadProfit + shipperSaving + losses.total).toBeCloseTo(plan.theory.firstBest.surplus, 6);
  });

  test('marks down a copied answer, and marks the same mistake alike in every market', () => {
    expect(
      grades(
        priced(() => 47),
        'railroad',
      ).filter((grade) => grade > 0.9).length,
    ).toBeLessThan(4);
    const timid = grades(
      priced(({ scenario }) => 0.3 * scenario.truckRate),
      'railroad',
    );
    expect(Math.max(...timid) - Math.min(...timid)).toBeLessThan(0.08);
  });

  test('settles each table in its own market, and is refused for pairs', () => {
    const game = priced(() => 47);
    const { theory } = planFor(game.session, game.session.players.get('p5'));
    const { result, offer } = game.view('p5');
    expect(result.bogies).toBe(bestResponse(theory.market, offer));
    expect(game.move('p5', READY).round).toBe(2);
    expect(refusalOf(() => planOf(lesson('two-prices', { varyNumbers: true }))).field).toBe('varyNumbers');
  });
});

test('homework that is left after one perfect round of four gets a quarter of the marks', () => {
  const stages = [{ ...ONE_ROUND.stages[0], rounds: 4 }];
  const game = Game.started(1, {
    ...ONE_ROUND,
    stages,
    seating: 'railroad-vs-bot',
    pace: 'own',
    closesAt: '2999-01-01T00:00:00Z',
  });
  game.move('p1', { type: 'offer', fee: 47 });
  expect(gradesOf(game.session).students).toMatchObject([{ railroad: 1, grade: 0.25 }]);
});
