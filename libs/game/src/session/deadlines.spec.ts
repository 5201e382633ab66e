import { dueAt } from './clock.js';
import { classDebrief } from '../reports/debrief.js';
import { resultsOf } from '../reports/results.js';
import { Game, lesson, READY } from '../testing/sessions.js';

const OFFER = { type: 'offer', fee: 40 } as const;
const RESERVE = { type: 'reserve', bogies: 9 } as const;

function practise(game, id) {
  game.move(id, game.view(id).role === 'railroad' ? OFFER : RESERVE);
  game.move(id, READY);
}

describe('the practice round', () => {
  test('is played against a bot with no clock, in the role of round 1, and counts for nothing', () => {
    const game = Game.started(2, lesson());
    expect(game.pairs()).toEqual(['p1 bot', 'bot p2']);
    game.wait(300);
    expect(game.view('p1')).toMatchObject({ round: 0, moves: ['offer'], millisecondsLeft: null });
    practise(game, 'p1');
    practise(game, 'p2');
    expect(game.pairs()).toEqual(['p1 p2']);
    expect(game.view('p1').round).toBe(1);
    expect(resultsOf(game.session).rounds).toEqual([]);
    expect(classDebrief(game.session, 'host')).toMatchObject({
      excludedTables: 0,
      stages: [{ tables: [] }, {}],
    });
  });

  test('gives the rest a turn and a half once half the class has finished', () => {
    const game = Game.started(4, lesson());
    practise(game, 'p1');
    expect(game.view('p4').millisecondsLeft).toBeNull();
    practise(game, 'p2');
    game.wait(30);
    practise(game, 'p3');
    expect(game.view('p4').millisecondsLeft).toBe(60_000);
    game.wait(60);
    game.wait(0);
    expect(game.view('p4')).toMatchObject({ round: 1, history: [] });
  });

  test.each([
    [0, 600],
    [1, 240],
  ])('with %i of 5 finished, ends within %i seconds', (finished, seconds) => {
    const game = Game.started(5, lesson());
    if (finished) practise(game, 'p1');
    expect(dueAt(game.session)).toBe(game.now + 1000 * seconds);
    game.wait(seconds);
    game.wait(0);
    expect(game.session.round).toBe(1);
  });

  test('takes in a late joiner, and the host can end it', () => {
    const game = Game.started(1, lesson());
    expect(game.view(game.join())).toMatchObject({ round: 0, moves: ['reserve', 'reject'] });
    game.run({ type: 'move-on', round: 0 });
    game.run({ type: 'move-on', round: 0 });
    expect([game.session.round, game.pairs()]).toEqual([1, ['p1 p2']]);
  });

  test('holds nobody back where students go at their own pace', () => {
    const game = Game.started(2, lesson('newsvendor'));
    practise(game, 'p1');
    expect([game.view('p1').round, game.view('p2').round]).toEqual([1, 0]);
  });
});

describe('a counted round', () => {
  const started = () => Game.started(2, lesson('two-prices', { practiceRound: false }));

  test('that opens a stage says what changed, and holds both clocks for the reading', () => {
    const game = started();
    for (let round = 1; round <= 6; round += 1) game.finishRound();
    const [railroad, shipper] = game.pairs()[0].split(' ');
    expect(game.view(railroad)).toMatchObject({
      millisecondsLeft: 100_000,
      newStage: { previous: { name: 'One price' }, readingMilliseconds: 40_000 },
    });
    game.wait(10);
    game.run({ type: 'pause' });
    game.wait(500);
    game.run({ type: 'resume' });
    expect(game.move(railroad, { ...OFFER, rate: 30 }).newStage).toBeUndefined();
    expect(game.view(shipper)).toMatchObject({
      millisecondsLeft: 90_000,
      newStage: { readingMilliseconds: 30_000 },
    });
    game.finishRound();
    expect(game.view(shipper)).toMatchObject({ millisecondsLeft: 60_000, newStage: undefined });
  });

  test.each([60, null])(
    'moves on from its result by itself with a turn of %s, and nobody has missed one',
    (turnSeconds) => {
      const game = Game.started(2, lesson('two-prices', { practiceRound: false, turnSeconds }));
      game.move('p1', OFFER);
      game.move('p2', RESERVE);
      game.wait(11);
      expect(game.session.round).toBe(1);
      game.wait(1);
      expect(game.session.round).toBe(2);
      expect(game.session.activePlayers().map(({ missedTurns }) => missedTurns)).toEqual([0, 0]);
    },
  );
});
