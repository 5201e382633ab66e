import { Game, OFFER } from '../testing/sessions.js';
import { classDebrief } from './debrief.js';

const BEST_FEE = { ...OFFER, fee: 3357.12 };

/** Four tables of the fee-only game: the theory, a slip, no deal, and one that the host moved on. */
function playedClass() {
  const game = Game.started(8, { scenario: 'thai-diesel-fee-only', rounds: 1, reveal: 'host' });
  for (const railroad of ['p1', 'p3', 'p5']) game.move(railroad, BEST_FEE);
  game.move('p2', { type: 'reserve', bogies: 9 });
  game.move('p4', { type: 'reserve', bogies: 17 });
  game.move('p6', { type: 'reject' });
  game.finishRound();
  return game;
}

test('lost surplus is divided by cause', () => {
  const [{ losses, efficiency, deals }] = classDebrief(playedClass().session, 'host').stages;
  const [firstBest, feeOnly] = [83140.2102, 53666.8701 + 14217.3561];
  expect(deals).toBe(3);
  expect(losses.noDeal).toBeCloseTo(firstBest / 4, 2);
  expect(losses.terms).toBeCloseTo((3 * (firstBest - feeOnly)) / 4, 2);
  expect(losses.choice).toBeCloseTo((feeOnly - firstBest) / 4, 2);
  expect(efficiency).toBeCloseTo(1 - losses.total / firstBest, 8);
});

test('the leaderboard ranks expected payoff, and leaves a bot’s work unranked and flagged', () => {
  const [{ leaderboard }] = classDebrief(playedClass().session, 'host').stages;
  expect(leaderboard.railroad.map(({ name, rank, assistedRounds }) => [name, rank, assistedRounds])).toEqual([
    ['p3', 1, 0],
    ['p1', 2, 0],
    ['p5', 3, 0],
    ['p7', null, 1],
  ]);
  expect(leaderboard.shipper[0]).toMatchObject({ name: 'p2', payoff: expect.closeTo(14217.36, 2) });
});

test('equal payoffs share a rank', () => {
  const game = Game.started(3, { seating: 'railroad-vs-bot', rounds: 1 });
  ['p1', 'p2', 'p3'].forEach((id) => game.move(id, id === 'p3' ? OFFER : BEST_FEE));
  expect(classDebrief(game.session, 'host').stages[0].leaderboard.railroad.map(({ rank }) => rank)).toEqual([
    1, 1, 3,
  ]);
});

test('the projector has theory only once revealed, and names only while shown', () => {
  const game = playedClass();
  const projected = () => JSON.stringify(classDebrief(game.session, 'projector'));
  expect(projected()).not.toMatch(/theory|bestResponse|efficiency|losses/);
  expect(projected()).toContain('"p1"');
  game.run({ type: 'display', display: { revealTheory: true, hideNames: true } });
  expect(projected()).toContain('"optimal"');
  expect(projected()).not.toMatch(/"p\d"/);
});

test('letting the clock take a poor round does not raise a rank', () => {
  const game = Game.started(2, { seating: 'pairs', rounds: 2, pace: 'in-step' });
  game.move('p1', OFFER);
  game.move('p2', { type: 'reserve', bogies: 16 });
  game.finishRound();
  game.move('p1', { ...OFFER, fee: 4000 });
  game.finishRound();
  const [standing] = classDebrief(game.session, 'host').stages[0].leaderboard.shipper;
  expect(standing).toMatchObject({ rounds: 2, assistedRounds: 1, payoff: expect.closeTo(41228.05 / 2, 1) });
});
