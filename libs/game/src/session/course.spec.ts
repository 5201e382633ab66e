import { gradesOf } from '../reports/grades.js';
import { playerDebrief } from '../reports/debrief.js';
import { Game, OFFER, planOf, READY, refusalOf } from '../testing/sessions.js';
import { projectorView } from '../views/host-view.js';
import { dueAt } from './clock.js';
import { erasureOf, redactorFor, wasErased } from './erasure.js';

const RESERVE = { type: 'reserve', bogies: 16 } as const;
const at = (seconds) => new Date(1_000_000 + seconds * 1000).toISOString();
const homework = (players, setup = {}) =>
  Game.started(players, { seating: 'shipper-vs-bot', closesAt: at(100), ...setup });
const extend = (game, seconds, playerId?) =>
  game.run({ type: 'set-deadline', closesAt: seconds && at(seconds), playerId });
const statuses = (game) => [...game.session.players.keys()].map((id) => game.view(id).status);

describe('deadlines', () => {
  test('each student stops at their own, and the answers wait for the last even if the host reveals them', () => {
    const game = homework(2);
    extend(game, 200, 'p2');
    game.run({ type: 'display', display: { revealTheory: true } });
    game.wait(100);
    expect(statuses(game)).toEqual(['finished', 'playing']);
    expect(game.view('p1').session).toMatchObject({
      closesAt: Date.parse(at(100)),
      revealed: false,
      over: false,
    });
    expect(playerDebrief(game.session, game.session.players.get('p1'), []).theory).toBeUndefined();
    expect(refusalOf(() => game.move('p1', RESERVE, '1.1')).message).toMatch(/deadline has passed/);
    expect(refusalOf(() => game.join()).code).toBe('closed');
    expect(dueAt(game.session)).toBe(Date.parse(at(200)));
    game.wait(100);
    expect(game.view('p1').session).toMatchObject({ revealed: true, over: true });
  });

  test('no bot plays for a student past their deadline, who gets a whole turn when it moves', () => {
    const game = homework(2, { turnSeconds: 150 });
    extend(game, 1000, 'p2');
    game.wait(100);
    game.run({ type: 'grace' });
    game.run({ type: 'add-time', seconds: 5 });
    game.finishRound();
    game.wait(500);
    extend(game, 2000);
    expect(game.view('p1')).toMatchObject({ turn: '1.1', millisecondsLeft: 150_000 });
    expect(game.view('p2').session.closesAt).toBe(Date.parse(at(2000)));
  });

  test('one that has passed reopens for a student or for the class, and hides the answers again', () => {
    const game = homework(2);
    game.wait(150);
    extend(game, 200, 'p1');
    expect(statuses(game)).toEqual(['playing', 'finished']);
    expect(game.view('p2').session.revealed).toBe(false);
    extend(game, null, 'p1');
    expect(game.session.controls.status).toBe('finished');
    extend(game, 300);
    expect(statuses(game)).toEqual(['playing', 'playing']);
    expect(game.move('p2', RESERVE).phase).toBe('result');
  });

  test('homework that was ended early reopens only for the student named', () => {
    const game = homework(3);
    extend(game, 500, 'p3');
    game.run({ type: 'end' });
    extend(game, 200, 'p1');
    expect(statuses(game)).toEqual(['playing', 'finished', 'finished']);
  });

  test('a time in the past, and a live class, are refused', () => {
    expect(refusalOf(() => extend(homework(1), -5)).field).toBe('closesAt');
    expect(refusalOf(() => extend(Game.started(2), 5)).message).toBe('Only homework has a deadline.');
  });
});

describe('extra time', () => {
  test('lengthens every turn of one student, and changes nothing that a partner or the room is sent', () => {
    const [plain, game] = [new Game(2, { turnSeconds: 60 }), new Game(2, { turnSeconds: 60 })];
    game.run({ type: 'extra-time', playerId: 'p2', factor: 1.5 });
    const both = (act) => {
      [plain, game].forEach(act);
      expect(game.view('p1')).toEqual(plain.view('p1'));
      expect(projectorView(game.session, {})).toEqual(projectorView(plain.session, {}));
    };
    both((each) => each.run({ type: 'start' }));
    both((each) => each.move('p1', OFFER));
    expect(game.view('p2').millisecondsLeft).toBe(90_000);
    both((each) => each.move('p2', RESERVE));
    both((each) => each.move('p2', READY));
    both((each) => each.wait(60));
    both((each) => each.move('p1', OFFER));
    game.wait(89);
    expect(game.view('p2').moves).toContain('reserve');
    game.wait(1);
    expect(game.view('p2').result.assisted).toBe(true);
  });

  test('counts from the turn under way, and can be taken back', () => {
    const game = Game.started(2, { turnSeconds: 60 });
    game.wait(10);
    game.run({ type: 'extra-time', playerId: 'p1', factor: 2 });
    expect(game.view('p1').millisecondsLeft).toBe(110_000);
    game.run({ type: 'extra-time', playerId: 'p1', factor: 1 });
    expect(game.view('p1').millisecondsLeft).toBe(50_000);
  });
});

describe('fixed pairs and roles', () => {
  test('a fixed pair stays together while the rest are reshuffled', () => {
    const game = new Game(6, { partners: 'reshuffled' });
    game.run({ type: 'assign', playerId: 'p1', pair: 'A' });
    game.run({ type: 'assign', playerId: 'p3', pair: 'A', role: 'railroad' });
    expect(refusalOf(() => game.run({ type: 'assign', playerId: 'p5', pair: 'A' })).message).toMatch(/three/);
    expect(refusalOf(() => game.run({ type: 'assign', playerId: 'p1', role: 'railroad' })).message).toMatch(
      /both/,
    );
    game.run({ type: 'start' });
    for (let round = 1; round <= 3; round += 1) {
      expect(game.pairs()).toContain('p3 p1');
      expect(game.pairs().join()).not.toContain('bot');
      game.finishRound();
    }
  });

  test('a fixed role is kept even where that needs more bots', () => {
    const game = new Game(4);
    for (const playerId of ['p1', 'p2', 'p3']) game.run({ type: 'assign', playerId, role: 'shipper' });
    game.run({ type: 'start' });
    expect(game.pairs().sort()).toEqual(['bot p2', 'bot p3', 'p4 p1']);
  });

  /** p1 begins alone as the railroad, in pair A. The rest come late, with these terms. */
  function withLatecomers(terms, setup = {}, plan = planOf(setup)) {
    const game = new Game(0, {}, plan);
    const students = [{ pair: 'A' }, ...terms].map((own, index) => {
      const id = `p${index + 1}`;
      return { playerId: id, id, name: id, ...own };
    });
    game.run({ type: 'enrol', students });
    game.join();
    game.run({ type: 'start' });
    terms.forEach(() => game.join());
    return game;
  }
  const [RAILROAD, SHIPPER] = [{ role: 'railroad' }, { role: 'shipper' }];
  const ALTERNATING = { roles: 'alternating' };

  test.each([
    ['takes a free seat of that role', [SHIPPER], {}, ['p1 p2']],
    ['passes over a free seat of the other role', [RAILROAD], {}, ['p1 bot', 'p2 bot']],
    ['has a partner change side when rounds are in step', [RAILROAD], { pace: 'in-step' }, ['p2 p1']],
    ['leaves that seat to the next to come', [RAILROAD, {}], {}, ['p1 p3', 'p2 bot']],
    ['goes by the role that the seat will have', [RAILROAD], ALTERNATING, ['p2 p1']],
    ['joins a fixed partner where roles alternate', [{ ...SHIPPER, pair: 'A' }], ALTERNATING, ['p2 p1']],
  ])('a late joiner with a fixed role %s', (_, terms, setup, pairs) => {
    const game = withLatecomers(terms, setup);
    game.finishRound();
    expect(game.pairs().sort()).toEqual(pairs.sort());
  });

  test('a late joiner whose role changes while they wait is still seated', () => {
    const game = withLatecomers([{}]);
    game.run({ type: 'assign', playerId: 'p2', role: 'railroad' });
    game.finishRound();
    expect(game.pairs()).toEqual(['p1 bot', 'p2 bot']);
  });

  test('a plan stored without that rule replays as it was played', () => {
    const game = withLatecomers([RAILROAD], {}, { ...planOf(), keepsLateRoles: undefined });
    game.finishRound();
    expect(game.pairs()).toEqual(['p1 p2']);
  });
});

describe('readmitting', () => {
  const [remove, readmit] = (['remove', 'readmit'] as const).map(
    (type) => (game, playerId) => game.run({ type, playerId }),
  );

  test('a student who plays a bot is back at the very decision that they left', () => {
    const game = homework(1);
    game.move('p1', RESERVE);
    const { turn, offer } = game.move('p1', READY);
    remove(game, 'p1');
    game.wait(1);
    readmit(game, 'p1');
    expect(game.view('p1')).toMatchObject({ turn, offer, result: null });
    expect(game.session.settledCount).toBe(1);
    game.move('p1', RESERVE);
    expect(gradesOf(game.session).students[0].assistedRounds).toBe(0);
  });

  test.each(['own', 'in-step'] as const)('a student in a pair rejoins their partner at %s pace', (pace) => {
    const game = Game.started(2, { pace, rounds: 4 });
    remove(game, 'p2');
    game.finishRound();
    expect(game.pairs()).toEqual(['p1 bot']);
    readmit(game, 'p2');
    if (pace === 'in-step') game.finishRound();
    expect(game.pairs()).toEqual(['p1 p2']);
    expect(game.move('p1', OFFER).waitingFor).toEqual(['shipper']);
    expect(game.move('p2', RESERVE).result.assisted).toBe(false);
  });

  test('one whose seat went to a newcomer plays on against a bot', () => {
    const game = Game.started(2);
    remove(game, 'p2');
    game.join();
    game.finishRound();
    readmit(game, 'p2');
    expect(game.pairs()).toEqual(['p1 p3', 'bot p2']);
  });
});

test('enrolling the same list again changes nothing, and a new name reaches its student', () => {
  const game = new Game(0);
  const enrol = (playerId, name) => game.run({ type: 'enrol', students: [{ playerId, id: '007', name }] });
  enrol('a', 'Ann');
  game.run({ type: 'join', playerId: 'a', name: 'Ann', claim: true });
  game.session.takeChanges();
  enrol('b', 'Ann');
  expect(game.session.takeChanges()).toBeNull();
  enrol('c', 'Ann Lee');
  expect(game.view('a').me.name).toBe('Ann Lee');
});

test('an LMS’s erased student is known again without their ID, until the session is anonymised', () => {
  const game = new Game(0);
  const students = ['eve-id', 'bo-id'].map((id, index) => ({ playerId: `p${index}`, id, name: 'Sam' }));
  game.run({ type: 'enrol', students, identified: true });
  const erasure = erasureOf(game.session, 'p0');
  game.run(erasure);
  const erased = (id) => wasErased(game.session, id);
  expect(['eve-id', 'bo-id', 'new-id'].map(erased)).toEqual([true, false, false]);
  expect(JSON.stringify([erasure, game.session.records()])).not.toContain('eve-id');

  game.run({ type: 'enrol', students: [{ ...students[0], playerId: 'back' }] });
  expect(erased('eve-id')).toBe(false);
  game.run({ type: 'anonymise' });
  const kept = [redactorFor(game.session)(erasure, game.now), game.session.records()];
  expect(JSON.stringify(kept)).not.toContain('fingerprint');
});
