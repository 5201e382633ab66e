import { consoleSchema, debriefSchema, LESSONS, projectorSchema } from '@raildeal/protocol';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { Client, closeClients } from '../support/client.js';
import { autoplay, createSession, joinMany, OFFER, READY, RESERVE, seatPair } from '../support/game.js';
import { useServer } from '../support/server.js';
import { auditSession, sql } from '../support/stored.js';

const server = useServer();
afterEach(closeClients);

const sheet = async ({ path }, name) =>
  Papa.parse(await server.host('GET', `${path}/results.csv?sheet=${name}`), {
    header: true,
    skipEmptyLines: true,
  }).data;
const watch = ({ id }) => new Client(server.url, { token: server.hostKey, sessionId: id }, 'console');

test('31 players finish the default lesson though 3 vanish, 2 come late and 1 is removed', async () => {
  const session = await createSession(server, { ...LESSONS[0].session, turnSeconds: 0.5 });
  const early = await joinMany(session, 29);
  const console = watch(session);
  await session.start();

  const [vanishing, removed] = [early.slice(0, 3), early[3]];
  const leavers = vanishing.map((student, index) =>
    autoplay(student, ({ round }) => round <= index + 1).finally(() => student.socket.close()),
  );
  const removal = autoplay(removed, ({ round }) => round < 4).finally(() =>
    session.command({ type: 'remove', playerId: removed.playerId }),
  );
  const late = [2, 5].map(async (arrival) => {
    await early[28].until(({ round }) => round >= arrival);
    const student = await session.join(`Late ${arrival}`);
    const joinedIn = (await server.host('GET', session.path)).round;
    const moves = autoplay(student);
    expect((await student.until(({ round }) => round > 0)).round).toBeLessThanOrEqual(joinedIn + 1);
    return moves;
  });
  const acknowledged = (
    await Promise.all([...leavers, removal, ...late, ...early.slice(4).map((student) => autoplay(student))])
  ).flat();

  const ended = consoleSchema.parse(await console.until(({ status }) => status === 'finished'));
  expect(ended.players.filter(({ online }) => !online).map(({ name }) => name)).toEqual(
    [1, 2, 3, 4].map((n) => `Student ${n}`),
  );
  expect((await removed.dismissed).code).toBe('removed');

  // A late `ready` is acknowledged even where the clock said it first, so those are checked by turn.
  const moves = await sheet(session, 'moves');
  const exported = ({ player_id, round, type, fee, rate, bogies }) =>
    [player_id, round, type, fee, rate, bogies].join();
  const sent = ({ playerId, turn, type, fee, rate, bogies }) =>
    [playerId, parseInt(turn), type, fee, rate, bogies].join();
  const decisions = (rows) => rows.filter(({ type }) => type !== 'ready');
  expect(
    decisions(moves.filter(({ made_by }) => made_by === 'player'))
      .map(exported)
      .sort(),
  ).toEqual(decisions(acknowledged).map(sent).sort());
  expect(moves.map(exported)).toEqual(expect.arrayContaining(acknowledged.map(sent)));
  await auditSession(server, session.id, decisions(acknowledged));

  const students = await sheet(session, 'students');
  expect(students).toHaveLength(31);
  expect(students.slice(4, 29).map(({ rounds_played }) => rounds_played)).toEqual(Array(25).fill('10'));
  expect(students.slice(0, 3).map(({ rounds_assisted }) => Number(rounds_assisted) >= 7)).toEqual([
    true,
    true,
    true,
  ]);

  const { stages, theory } = debriefSchema.parse(await server.host('GET', `${session.path}/debrief`));
  for (const { losses, railroadProfit, shipperSaving } of stages) {
    expect(losses.noDeal + losses.terms + losses.choice).toBe(losses.total);
    expect(railroadProfit + shipperSaving + losses.total).toBeCloseTo(theory.firstBest.surplus, 6);
  }
});

test('a code works in any case and spacing, namesakes stay distinct, and a locked session says so', async () => {
  const session = await createSession(server);
  const join = (code, name) => server.request('POST', '/join', undefined, { code, name });
  await join(` ${session.code.slice(0, 3)}-${session.code.slice(3)} `.toLowerCase(), 'สมชาย');
  await join(session.code, 'สมชาย');
  expect((await server.host('GET', session.path)).players.map(({ name }) => name)).toEqual([
    'สมชาย',
    'สมชาย (2)',
  ]);
  expect((await join(session.code, '\u200b')).body.error.field).toBe('name');
  await session.command({ type: 'lock', locked: true });
  expect((await join(session.code, 'Di')).body.error).toMatchObject({
    code: 'closed',
    message: expect.stringContaining('locked'),
  });
});

test('when time runs out a bot makes that move, and the student has the next', async () => {
  const { session, railroad, shipper } = await seatPair(server, { turnSeconds: 1 });
  await railroad.play(OFFER);
  const { result, steps } = await shipper.until(({ result }) => result);
  expect(result).toMatchObject({ bogies: 16, assisted: true });
  expect(steps[1].mover).toBe('stand-in');
  await session.command({ type: 'add-time', seconds: 600 });
  expect((await shipper.until(({ millisecondsLeft }) => millisecondsLeft > 500_000)).moves).toEqual([
    'ready',
  ]);
});

test('the clock stands still in a pause, and a restart gives a grace period', async () => {
  const { session, railroad } = await seatPair(server, { turnSeconds: 20 });
  await session.command({ type: 'pause' });
  const { millisecondsLeft } = await railroad.until(({ session }) => session.paused);
  await server.restart();
  expect(await server.call('GET', '/view', railroad.token)).toMatchObject({ millisecondsLeft, moves: [] });
  await session.command({ type: 'resume' });

  await server.kill();
  const killedAt = Date.now();
  await server.start();
  const [table] = (await server.host('GET', session.path)).tables;
  expect(table.deadline).toBeGreaterThan(killedAt + 20_000);
});

test('the host renames, announces, moves on and ends, and players, console and projector follow', async () => {
  const { session, railroad, shipper } = await seatPair(server, { rounds: 3, messages: true });
  const console = watch(session);
  const projector = new Client(
    server.url,
    await server.host('POST', `${session.path}/projector`),
    'projector',
  );
  expect((await console.until()).reach).toEqual({ loopbackOnly: true, addresses: [] });

  await session.command({ type: 'rename', playerId: railroad.playerId, name: 'Anna' });
  await shipper.until(({ partner }) => partner.name === 'Anna');
  await session.command({ type: 'announce', text: 'Two minutes' });
  await shipper.until(({ session }) => session.announcement?.text === 'Two minutes');
  await shipper.emit('say', { text: 'Go easy' });
  await railroad.until(({ messages }) => messages.length === 1);
  expect((await console.until(({ messages }) => messages.length)).messages).toMatchObject([
    { name: 'Bo', text: 'Go easy' },
  ]);

  await session.command({ type: 'move-on', round: 1 });
  await session.command({ type: 'move-on', round: 1 });
  expect((await server.host('GET', session.path)).round).toBe(2);
  shipper.socket.close();
  await console.until(({ players }) => !players[1].online);
  await session.command({ type: 'end' });
  await railroad.until(({ status }) => status === 'finished');
  expect(
    projectorSchema.parse(await projector.until(({ status }) => status === 'finished')).arrivals,
  ).toEqual(['Bo', 'Anna']);
  expect(await session.results()).toMatchObject([{ assisted: ['railroad', 'shipper'] }]);
});

test('homework is open from creation, seats each arrival at once, and closes on its date', async () => {
  const homework = LESSONS.find((lesson) => lesson.homework).session;
  const open = await createSession(server, {
    ...homework,
    closesAt: new Date(Date.now() + 86_400_000).toISOString(),
  });
  await autoplay(await open.join('Early'));
  expect((await open.join('Later')).view).toMatchObject({ round: 1, moves: ['offer'] });

  const closing = await createSession(server, {
    ...homework,
    closesAt: new Date(Date.now() + 2_000).toISOString(),
  });
  await watch(closing).until(({ status }) => status === 'finished');
  expect(
    (await server.request('POST', '/join', undefined, { code: closing.code, name: 'Too late' })).body.error
      .code,
  ).toBe('closed');
});

test.each(LESSONS)('the lesson $id can be rehearsed, and run again', async ({ session: setup }) => {
  const rehearsal = await server.host('POST', '/sessions/rehearsal', { session: setup, players: 13 });
  const { players, rounds, stages } = await watch(rehearsal).until(({ status }) => status === 'finished');
  expect(players.every(({ bot }) => bot)).toBe(true);
  expect((await server.host('GET', `/sessions/${rehearsal.id}/results`)).rounds).toHaveLength(
    rounds * (setup.seating === 'pairs' ? 7 : 13),
  );
  await auditSession(server, rehearsal.id);

  const again = await server.host(
    'POST',
    '/sessions',
    await server.host('GET', `/sessions/${rehearsal.id}/setup`),
  );
  expect(await server.host('GET', `/sessions/${again.id}`)).toMatchObject({
    stages,
    status: 'lobby',
    rehearsal: false,
  });
});

test('names stay text in exports and their headers, and the codebook explains every column', async () => {
  const session = await createSession(server, { name: 'ห้อง "A"/../; x=1', rounds: 1 });
  const [railroad, shipper] = [await session.join('=SUM(A1)'), await session.join('José <b>ก')];
  await session.start();
  await railroad.play(OFFER);
  await shipper.play(RESERVE);
  await shipper.play(READY);

  const csv = await server.request('GET', `${session.path}/results.csv`, server.hostKey);
  expect([...csv.bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(decodeURIComponent(csv.headers.get('content-disposition'))).toMatch(
    /^attachment; .*''rounds-ห้อง-A-x-1\.csv$/,
  );
  expect((await sheet(session, 'rounds'))[0]).toMatchObject({ railroad: "'=SUM(A1)", shipper: 'José <b>ก' });

  const workbook = await server.request('GET', `${session.path}/results.xlsx`, server.hostKey);
  const xml = Object.values(unzipSync(new Uint8Array(workbook.bytes)))
    .map((part) => strFromU8(part))
    .join();
  expect(xml).toContain('>=SUM(A1)</t>');
  expect(xml).not.toContain('<f>');

  const explained = (await sheet(session, 'codebook')).map(({ sheet, column }) => `${sheet}.${column}`);
  for (const name of ['rounds', 'moves', 'students']) {
    expect(explained).toEqual(
      expect.arrayContaining(
        Object.keys((await sheet(session, name))[0]).map((column) => `${name}.${column}`),
      ),
    );
  }
});

test('deleting a session dismisses its players and leaves no row', async () => {
  const { session, railroad } = await seatPair(server);
  await railroad.play(OFFER);
  await server.host('DELETE', session.path);
  expect((await railroad.dismissed).code).toBe('unauthorized');
  expect((await server.request('GET', session.path, server.hostKey)).status).toBe(404);
  for (const table of ['plans', 'players', 'game_tables', 'commands']) {
    expect(await sql(server, `SELECT * FROM ${table} WHERE session_id = '${session.id}'`)).toHaveLength(0);
  }
  expect(await sql(server, `SELECT * FROM sessions WHERE id = '${session.id}'`)).toHaveLength(0);
});

test('a class of 300 tables is moved on once by a double click, and opens whole after a restart', async () => {
  const session = await createSession(server, { seating: 'railroad-vs-bot', pace: 'in-step', rounds: 4 });
  const join = () => server.call('POST', '/join', undefined, { code: session.code, name: 'Sam' });
  for (let batch = 0; batch < 6; batch += 1) await Promise.all(Array.from({ length: 50 }, join));
  await session.start();
  for (const round of [1, 2, 3])
    await Promise.all([1, 2].map(() => session.command({ type: 'move-on', round })));

  const before = { console: await server.host('GET', session.path), results: await session.results() };
  expect([before.console.round, before.results.length]).toEqual([4, 900]);
  await server.restart();
  expect(await server.host('GET', session.path)).toEqual({ ...before.console, now: expect.any(Number) });
  expect(await session.results()).toEqual(before.results);

  await session.command({ type: 'move-on' });
  expect((await auditSession(server, session.id)).status).toBe('finished');
  await server.host('DELETE', session.path);
  expect(await sql(server, `SELECT 1 FROM game_tables WHERE session_id = '${session.id}'`)).toHaveLength(0);
});
