import { Game, OFFER, READY } from '../testing/sessions.js';

function pairsByRound(game, rounds) {
  return Array.from({ length: rounds }, () => {
    const pairs = game.pairs();
    game.finishRound();
    return pairs;
  });
}

test.each(['own', 'in-step'])('fixed partners stay together, and can alternate roles (%s)', (pace) => {
  expect(pairsByRound(Game.started(3, { pace, roles: 'alternating' }), 2)).toEqual([
    ['p1 p2', 'p3 bot'],
    ['p2 p1', 'bot p3'],
  ]);
});

test.each([4, 10, 30])(
  '%i reshuffled players meet nobody twice while a new partner is possible',
  (players) => {
    const rounds = players / 2;
    const met = pairsByRound(
      Game.started(players, { partners: 'reshuffled', roles: 'alternating', rounds }),
      rounds,
    ).flat();
    expect(new Set(met.map((pair) => pair.split(' ').sort().join())).size).toBe(rounds * rounds);
  },
);

test('the odd seat rotates', () => {
  const rounds = pairsByRound(Game.started(7, { partners: 'reshuffled', rounds: 4 }), 4);
  const facingBots = rounds.map((pairs) => pairs.filter((pair) => pair.includes('bot')));
  expect(facingBots.flat().sort()).toEqual(['p1 bot', 'p3 bot', 'p5 bot', 'p7 bot']);
});

test.each(['own', 'in-step'])('a late joiner takes the bot’s place in the next round (%s)', (pace) => {
  const game = Game.started(3, { pace });
  expect(game.view(game.join())).toMatchObject({ status: 'playing', phase: 'waiting', moves: [] });
  game.finishRound();
  expect(game.pairs()).toEqual(['p1 p2', 'p3 p4']);
});

test.each(['own', 'in-step'])('a joiner in the last round plays a bot at once (%s)', (pace) => {
  const game = Game.started(3, { pace, rounds: 1 });
  expect(game.view(game.join())).toMatchObject({
    round: 1,
    moves: ['reserve', 'reject'],
    partner: { bot: 'exact' },
  });
});

test('a joiner waiting for a table whose student is removed gets a table of their own', () => {
  const game = Game.started(3);
  const late = game.join();
  game.run({ type: 'remove', playerId: 'p3' });
  expect(game.view(late).round).toBe(1);
});

test('those left alone by removals are paired with each other', () => {
  const game = Game.started(4, { pace: 'in-step' });
  for (const playerId of ['p2', 'p4']) game.run({ type: 'remove', playerId });
  game.finishRound();
  expect(game.pairs()).toEqual(['p1 p3']);
});

test('in step a table waits for the rest; at its own pace it does not', () => {
  const roundAfterPlaying = (pace) => {
    const game = Game.started(4, { pace });
    game.move('p1', OFFER);
    game.move('p2', { type: 'reject' });
    game.move('p2', READY);
    return game.move('p1', READY).round;
  };
  expect(['in-step', 'own'].map(roundAfterPlaying)).toEqual([1, 2]);
});

test('names that look the same are told apart', () => {
  const game = new Game(0);
  const names = ['Zoë', 'zoe\u0308', 'Zo\u200bë', 'Zoë (2)'].map(
    (name) => game.view(game.join(name)).me.name,
  );
  expect(game.view(game.join('railroad Bot')).me.name).toBe('railroad Bot (2)');
  expect(names).toEqual(['Zoë', 'zoe\u0308 (2)', 'Zo\u200bë (3)', 'Zoë (2) (2)']);
});
