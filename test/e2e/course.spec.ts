import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client, closeClients } from '../support/client.js';
import { autoplay, createSession } from '../support/game.js';
import { useServer } from '../support/server.js';
import { auditSession, sql } from '../support/stored.js';

const server = useServer();
afterEach(closeClients);

const roster = [
  { id: '007', name: 'Ann Lee' },
  { id: '7', name: 'Bo Chan' },
  { id: 'ab12', name: 'Cy Dorn' },
];
const soon = (milliseconds) => new Date(Date.now() + milliseconds).toISOString();
const knock = ({ code }, body) => server.request('POST', '/join', undefined, { code, ...body });

async function sit({ code }, studentId) {
  const { playerId, token } = await server.call('POST', '/join', undefined, { code, studentId });
  const client = new Client(server.url, { token });
  await client.until();
  return Object.assign(client, { playerId });
}

/** Everything that the database holds of a session, and on SQLite every byte of its files. */
async function stored({ id }) {
  const rows = [await sql(server, `SELECT * FROM sessions WHERE id = '${id}'`)];
  for (const table of ['commands', 'players', 'game_tables', 'plans'])
    rows.push(await sql(server, `SELECT * FROM ${table} WHERE session_id = '${id}'`));
  const files = readdirSync(server.data).filter((file) => /\.sqlite(-wal)?$/.test(file));
  return JSON.stringify(rows) + files.map((file) => readFileSync(join(server.data, file), 'latin1')).join('');
}

async function shown({ path }) {
  const sheets = ['rounds', 'moves', 'messages', 'students'].map((sheet) => `/results.csv?sheet=${sheet}`);
  const parts = ['', '/grades', '/debrief', '/results', '/setup', ...sheets];
  return JSON.stringify(await Promise.all(parts.map((part) => server.host('GET', path + part))));
}

test('each student on a roster takes their seat once, and the grade sheet has IDs and the absent', async () => {
  const session = await createSession(server, { roster });
  expect(await server.call('GET', `/join/${session.code}`)).toEqual({ entry: 'studentId' });
  const racing = await Promise.all([1, 2, 3].map(() => knock(session, { studentId: '007' })));
  expect(racing.map(({ status }) => status).sort()).toEqual([201, 409, 409]);
  expect((await knock(session, { studentId: '07' })).body.error).toMatchObject({
    code: 'not-found',
    field: 'studentId',
  });
  expect((await knock(session, { name: 'Ann Lee' })).body.error).toMatchObject({
    code: 'invalid',
    field: 'studentId',
  });
  const again = { studentId: ' AB12 ', attempt: 'an-answer-that-was-lost' };
  expect((await knock(session, again)).body).toEqual((await knock(session, again)).body);

  await server.host('POST', `${session.path}/roster`, {
    roster: [...roster, { id: '0100', name: 'Di Eng' }],
  });
  await sit(session, '0100');
  const { students } = await server.host('GET', `${session.path}/grades`);
  expect(students.map(({ studentId, absent }) => [studentId, Boolean(absent)])).toEqual([
    ['007', false],
    ['ab12', false],
    ['0100', false],
    ['7', true],
  ]);
  const sheet = await server.host('GET', `${session.path}/results.csv?sheet=students`);
  expect(sheet).toMatch(/name,student_id,absent,[^]*\nAnn Lee,007,0,[^]*\nBo Chan,7,1,/);
  expect((await server.host('GET', `${session.path}/setup`)).roster).toHaveLength(4);
  await auditSession(server, session.id);
});

test('a roster that contradicts itself makes no session', async () => {
  const before = await server.host('GET', '/sessions');
  await expect(createSession(server, { roster: [...roster, roster[0]] })).rejects.toThrow('the ID 007 twice');
  await expect(createSession(server, { roster: [{ id: 7, name: 'Bo' }] })).rejects.toThrow(
    'roster.0.id must be text',
  );
  expect(await server.host('GET', '/sessions')).toEqual(before);
});

test('a released seat shuts out whoever took it, and lets its student in', async () => {
  const session = await createSession(server, { roster });
  const impostor = await sit(session, '007');
  await session.command({ type: 'release', playerId: impostor.playerId });
  expect((await impostor.dismissed).code).toBe('unauthorized');
  expect((await sit(session, '007')).view.me.name).toBe('Ann Lee');
  await auditSession(server, session.id);
});

test('an extension outlives the class deadline and a restart, and keeps the answers hidden', async () => {
  const session = await createSession(server, { roster, seating: 'shipper-vs-bot', closesAt: soon(60_000) });
  const [ann, bo] = [await sit(session, '007'), await sit(session, '7')];
  await autoplay(ann);
  const [cy] = (await server.host('GET', session.path)).absent;
  await session.command({ type: 'set-deadline', closesAt: soon(60_000), playerId: cy.id });
  await session.command({ type: 'set-deadline', closesAt: soon(500) });
  await bo.until(({ status }) => status === 'finished');
  await server.restart();
  expect((await server.call('GET', '/debrief', ann.token)).theory).toBeUndefined();
  expect(await autoplay(await sit(session, 'ab12'))).not.toEqual([]);

  await session.command({ type: 'set-deadline', closesAt: soon(500), playerId: cy.id });
  await bo.until(({ session }) => session.revealed);
  expect((await server.call('GET', '/debrief', ann.token)).theory).toBeDefined();
  await session.command({ type: 'set-deadline', closesAt: soon(60_000), playerId: bo.playerId });
  await bo.until(({ status }) => status === 'playing');
  await autoplay(bo);
  expect(await session.results()).toHaveLength(6);
  await auditSession(server, session.id);
});

test('an erased student is gone from the database and every export, and the log still replays', async () => {
  const session = await createSession(server, {
    roster: [{ id: 'Q-4417', name: 'Zelda Quill' }, roster[1]],
    messages: true,
  });
  await session.command({ type: 'release', playerId: (await sit(session, 'Q-4417')).playerId });
  const [zelda, bo] = [await sit(session, 'Q-4417'), await sit(session, '7')];
  await server.host('POST', `${session.path}/roster`, {
    roster: [{ id: 'Q-4417', name: 'Zelda Quill-Marsh' }],
  });
  await session.command({ type: 'rename', playerId: zelda.playerId, name: 'Zelda Q' });
  await session.start();
  await zelda.emit('say', { text: 'I live on Larkspur Road' });
  await bo.emit('say', { text: 'Hello Zelda' });
  await Promise.all([zelda, bo].map((student) => autoplay(student)));
  const gradeOfBo = async () =>
    (await server.host('GET', `${session.path}/grades`)).students.find(({ studentId }) => studentId === '7');
  const before = await gradeOfBo();
  const traces = /Zelda|Q-4417|Larkspur/g;
  expect(new Set((await stored(session)).match(traces)).size).toBe(3);

  await server.host('DELETE', `${session.path}/players/${zelda.playerId}`);
  expect((await zelda.dismissed).code).toBe('unauthorized');
  expect(((await stored(session)) + (await shown(session))).match(traces)).toBeNull();
  expect(await gradeOfBo()).toEqual(before);
  await auditSession(server, session.id);
});

test('erasing one of two namesakes leaves the other as they were', async () => {
  const session = await createSession(server);
  const [first] = [await session.join('Ann'), await session.join('Ann')];
  await server.host('DELETE', `${session.path}/players/${first.playerId}`);
  expect((await server.host('GET', session.path)).players.map(({ name }) => name)).toEqual(['Ann (2)']);
  await auditSession(server, session.id);
});

test('old sessions are anonymised after the time that the owner sets, and recent ones are not', async () => {
  const listed = [
    { id: 'W-9021', name: 'Wilma Yarrow', pair: 'Yarrow and Bo' },
    { ...roster[1], pair: 'Yarrow and Bo' },
    { id: 'W-9022', name: 'Wilma Absent' },
  ];
  const old = await createSession(server, { roster: listed, messages: true });
  const students = [await sit(old, 'W-9021'), await sit(old, '7')];
  await old.start();
  await students[1].emit('say', { text: 'Hello Wilma' });
  await old.command({ type: 'announce', text: 'Well done, Wilma' });
  await Promise.all(students.map((student) => autoplay(student)));
  const grades = async () =>
    (await server.host('GET', `${old.path}/grades`)).students.map(({ grade }) => grade);
  const before = await grades();
  const recent = await createSession(server, { roster });

  await server.host('PUT', '/host/settings', { anonymiseAfterDays: 30 });
  await server.kill();
  await sql(
    server,
    `UPDATE sessions SET updated_at = ${Date.now() - 31 * 86_400_000} WHERE id = '${old.id}' RETURNING id`,
  );
  await server.start();
  await new Client(server.url, { token: server.hostKey, sessionId: old.id }, 'console').until(
    ({ anonymised }) => anonymised,
  );
  expect(((await shown(old)) + (await stored(old))).match(/Wilma|Yarrow|W-902/g)).toBeNull();
  expect(await grades()).toEqual(before);
  expect(await shown(recent)).toContain('Ann Lee');
  await auditSession(server, old.id);
});
