import { dueAt } from './clock.js';
import { Game, OFFER, planOf, READY, refusalOf } from '../testing/sessions.js';

const timed = () => Game.started(2, { turnSeconds: 60, rounds: 5 });
const secondsLeft = (game) => game.view('p1').millisecondsLeft / 1000;

test('a bot moves at the deadline and not before, and the student has the next turn', () => {
  const game = timed();
  game.wait(59);
  expect(game.view('p1').steps).toEqual([]);
  game.wait(1);
  expect(game.view('p1').steps).toMatchObject([{ type: 'offer', mover: 'stand-in' }]);
  expect(game.move('p2', { type: 'reject' }).result.assisted).toBe(false);
  expect(game.view('p1')).toMatchObject({ moves: ['ready'], result: { assisted: true } });
  game.wait(60);
  expect(game.view('p1').history).toMatchObject([{ round: 1, assisted: true }]);
});

test('neither a message nor the partner’s ready restarts the clock', () => {
  const game = Game.started(2, { turnSeconds: 60, messages: true });
  game.wait(10);
  game.run({ type: 'say', playerId: 'p1', message: { text: 'Thinking' } });
  expect(secondsLeft(game)).toBe(50);
  game.move('p1', OFFER);
  game.move('p2', { type: 'reject' });
  game.wait(20);
  game.move('p2', READY);
  expect(secondsLeft(game)).toBe(40);
});

test('a pause stops the clock and refuses moves', () => {
  const game = timed();
  game.wait(15);
  game.run({ type: 'pause' });
  game.wait(600);
  expect([secondsLeft(game), dueAt(game.session)]).toEqual([45, null]);
  expect(refusalOf(() => game.move('p1', OFFER)).code).toBe('paused');
  game.run({ type: 'resume' });
  game.run({ type: 'add-time', seconds: 30 });
  expect(secondsLeft(game)).toBe(75);
});

test('a turn that begins during a pause gets its whole time', () => {
  const game = timed();
  game.run({ type: 'pause' });
  game.wait(100);
  game.finishRound();
  game.wait(100);
  game.run({ type: 'resume' });
  expect(secondsLeft(game)).toBe(60);
});

test('grace after an outage leaves at least 30 seconds, and takes none away', () => {
  const game = timed();
  game.run({ type: 'grace' });
  expect(secondsLeft(game)).toBe(60);
  game.now += 3_600_000;
  game.run({ type: 'grace' });
  expect(secondsLeft(game)).toBe(30);
});

test('a student who keeps missing turns gets a short clock until they move again', () => {
  const game = Game.started(1, { turnSeconds: 60, rounds: 5 });
  for (let miss = 0; miss < 3; miss += 1) game.wait(60);
  expect(secondsLeft(game)).toBe(15);
  game.move('p1', READY);
  expect(secondsLeft(game)).toBe(60);
});

test('once the partner is ready, a student who is away holds the table for 15 seconds at most', () => {
  const game = timed();
  for (let round = 1; round <= 2; round += 1) {
    game.move('p1', OFFER);
    game.wait(60);
    expect(secondsLeft(game)).toBe(60);
    game.move('p1', READY);
    expect(secondsLeft(game)).toBe(round === 1 ? 60 : 15);
    game.wait(60);
  }
});

test('added time and grace do not hold up a table that only bots are left at', () => {
  const game = Game.started(1, { turnSeconds: 60 });
  game.run({ type: 'remove', playerId: 'p1' });
  game.run({ type: 'add-time', seconds: 300 });
  game.run({ type: 'grace' });
  expect(dueAt(game.session)).toBe(game.now);
});

test('a class of bots that the clock plays a few tables at a time makes the moves that it would all at once', () => {
  const play = (tablesPerTick?: number) => {
    const game = new Game(0, {}, { ...planOf({ partners: 'reshuffled', maxOffers: 3 }), tablesPerTick });
    for (let number = 1; number <= 11; number += 1)
      game.run({ type: 'join', playerId: `b${number}`, name: `Bot ${number}`, simulated: 'learner' });
    game.run({ type: 'start' });
    const settled = [game.session.settledCount];
    while (dueAt(game.session) !== null) {
      game.run({ type: 'tick' });
      settled.push(game.session.settledCount);
    }
    const most = Math.max(...settled.map((count, index) => count - (settled[index - 1] ?? 0)));
    return { most, tables: game.session.allTables() };
  };
  const [atOnce, paced] = [play(), play(2)];
  expect([atOnce.most, paced.most, paced.tables.length]).toEqual([6, 2, 18]);
  expect(paced.tables).toEqual(atOnce.tables);
});
