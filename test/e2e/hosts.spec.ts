import { Client, closeClients } from '../support/client.js';
import { autoplay } from '../support/game.js';
import { routesOf } from '../support/routes.js';
import { useServer } from '../support/server.js';

const server = useServer();
afterEach(closeClients);

const SESSION = { scenario: 'thai-diesel', seating: 'shipper-vs-bot', rounds: 1 };
const STUDY = { name: 'Prices', scenario: 'thai-diesel', contract: { fee: 1000, rate: 0.3 } };

const invite = (name) => server.host('POST', '/hosts', { name });
const consoleOf = (token, sessionId) => new Client(server.url, { token, sessionId }, 'console');
const idsIn = async (key, kind) => (await server.call('GET', `/${kind}`, key))[kind].map(({ id }) => id);

/** A played session and a study, so that every parameter of a route can name something real. */
async function workOf(key) {
  const { id, code } = await server.call('POST', '/sessions', key, SESSION);
  const { playerId, token } = await server.call('POST', '/join', undefined, { code, name: 'Ann' });
  await server.call('POST', `/sessions/${id}/start`, key);
  await autoplay(new Client(server.url, { token }));
  return { sessions: id, studies: (await server.call('POST', '/studies', key, STUDY)).id, playerId };
}

/** Every route for a host that names a thing, aimed at `work`. One in a new collection fails until it is added there. */
async function routesTo(work, hostId) {
  const routes = (await routesOf(server)).filter(
    ({ access, path }) => access === 'host' && path.includes('{'),
  );
  return routes.map(({ method, path }) => {
    const id = work[/(\w+)\/\{/.exec(path)[1]];
    expect([path, id]).toEqual([path, expect.any(String)]);
    const names = { id, playerId: work.playerId, hostId };
    return {
      name: `${method} ${path}`,
      method,
      url: path.replaceAll(/\{(\w+)\}/g, (_, name) => names[name] ?? 1),
    };
  });
}

test("no route or socket lets one host at another's work, and the owner is no exception", async () => {
  const [ada, ben] = [await invite('Ada'), await invite('Ben')];
  const owner = { id: 'owner', key: server.hostKey };
  for (const [keeper, stranger] of [
    [ada, ben],
    [ben, owner],
    [owner, ada],
  ]) {
    const work = await workOf(keeper.key);
    const state = async () => [
      (await server.call('GET', `/sessions/${work.sessions}`, keeper.key)).version,
      await server.call('GET', `/sessions/${work.sessions}/assistants`, keeper.key),
      await server.call('GET', '/studies', keeper.key),
    ];
    const before = await state();
    const routes = await routesTo(work, stranger.id);
    expect(routes.length).toBeGreaterThan(30);
    for (const { name, method, url } of routes) {
      const { status, body } = await server.request(method, url, stranger.key);
      expect([name, status, body.error?.message]).toEqual([
        name,
        404,
        expect.stringMatching(/^There is no such (session|study)/),
      ]);
    }
    const socket = consoleOf(stranger.key, work.sessions);
    expect((await socket.dismissed).code).toBe('not-found');
    expect(socket.received).toEqual([]);
    expect(await state()).toEqual(before);
    for (const kind of ['sessions', 'studies']) {
      expect(await idsIn(keeper.key, kind)).toContain(work[kind]);
      expect(await idsIn(stranger.key, kind)).not.toContain(work[kind]);
    }
  }
});

test('copies and rehearsals belong to whoever made them', async () => {
  const { key } = await invite('Ada');
  const study = await server.call('POST', '/studies', key, STUDY);
  const copy = await server.call('POST', `/studies/${study.id}/duplicate`, key);
  const rehearsal = await server.call('POST', '/sessions/rehearsal', key, { session: SESSION, players: 1 });
  expect(await idsIn(key, 'studies')).toContain(copy.id);
  expect(await idsIn(key, 'sessions')).toEqual([rehearsal.id]);
});

test('an assistant runs one session, but cannot delete, erase or share, and is shut out when sharing stops', async () => {
  const [ada, ben] = [await invite('Ada'), await invite('Ben')];
  const work = await workOf(ada.key);
  const sharing = `/sessions/${work.sessions}/assistants/${ben.id}`;
  await server.call('PUT', sharing, ada.key);
  expect((await server.call('PUT', sharing, ada.key)).assistants).toEqual([{ id: ben.id, name: 'Ben' }]);
  expect((await server.call('GET', '/sessions', ben.key)).sessions).toMatchObject([
    { id: work.sessions, sharedBy: 'Ada' },
  ]);

  const refused = [];
  for (const { name, method, url } of await routesTo(work, ben.id)) {
    const { status } = await server.request(method, url, ben.key);
    if (name.includes('/studies')) expect([name, status]).toEqual([name, 404]);
    else if (status === 403) refused.push(name);
  }
  expect(refused.sort()).toEqual([
    'DELETE /sessions/{id}',
    'DELETE /sessions/{id}/assistants/{hostId}',
    'DELETE /sessions/{id}/players/{playerId}',
    'GET /sessions/{id}/assistants',
    'PUT /sessions/{id}/assistants/{hostId}',
  ]);

  const [hers, his] = [consoleOf(ada.key, work.sessions), consoleOf(ben.key, work.sessions)];
  await Promise.all([hers.until(), his.until()]);
  await server.call('DELETE', sharing, ada.key);
  expect((await his.dismissed).code).toBe('not-found');
  expect(hers.socket.connected).toBe(true);
  expect(await idsIn(ben.key, 'sessions')).toEqual([]);
});

test("a revoked host's key and sockets stop, and the owner has their work", async () => {
  const ada = await invite('Ada');
  const work = await workOf(ada.key);
  const socket = consoleOf(ada.key, work.sessions);
  await socket.until();
  await server.host('DELETE', `/hosts/${ada.id}`);
  expect((await socket.dismissed).code).toBe('unauthorized');
  expect((await server.request('GET', '/sessions', ada.key)).status).toBe(401);
  for (const kind of ['sessions', 'studies']) {
    expect(await idsIn(server.hostKey, kind)).toContain(work[kind]);
    await server.host('DELETE', `/${kind}/${work[kind]}`);
  }
  for (const id of [ada.id, 'owner'])
    expect((await server.request('DELETE', `/hosts/${id}`, server.hostKey)).status).toBe(404);
});

test("a host or the owner can replace that host's key, which touches no other", async () => {
  const ada = await invite('Ada');
  const { id } = await server.call('POST', '/sessions', ada.key, SESSION);
  const socket = consoleOf(ada.key, id);
  await socket.until();
  const { token } = await server.call('POST', '/host/key', ada.key);
  expect((await socket.dismissed).code).toBe('unauthorized');
  const { key } = await server.host('POST', `/hosts/${ada.id}/key`);
  for (const old of [ada.key, token]) expect((await server.request('GET', '/host', old)).status).toBe(401);
  expect(await idsIn(key, 'sessions')).toEqual([id]);
  expect((await server.call('GET', '/host', key)).me).toEqual({ id: ada.id, name: 'Ada', owner: false });
});
