import { readdirSync, readFileSync } from 'node:fs';
import { Client, closeClients } from '../support/client.js';
import { OFFER, seatPair } from '../support/game.js';
import { request } from '../support/http.js';
import { openApiOf, routesOf } from '../support/routes.js';
import { useServer } from '../support/server.js';

const server = useServer();
afterEach(closeClients);

const RULES = {
  anyone: [
    'GET /health',
    'GET /about',
    'POST /join',
    'GET /join/{code}',
    'POST /rejoin',
    'POST /practice',
    'GET /lti/keys',
    'GET /lti/login',
    'POST /lti/login',
    'GET /lti/authorize',
    'POST /lti/launch',
  ],
  player: [
    'GET /view',
    'POST /moves',
    'POST /messages',
    'GET /briefing',
    'GET /seat',
    'GET /rounds/{round}/days',
    'GET /debrief',
  ],
  projector: ['GET /projector', 'GET /projector/debrief', 'GET /projector/rounds/{round}/tables/{table}'],
  reader: ['GET /shared', 'GET /shared/export.xlsx'],
  owner: [
    'PUT /host/settings',
    'GET /hosts',
    'POST /hosts',
    'POST /hosts/{id}/key',
    'DELETE /hosts/{id}',
    'GET /lti/platforms',
    'POST /lti/platforms',
    'PUT /lti/platforms/{id}',
    'DELETE /lti/platforms/{id}',
  ],
  host: [
    'GET /host',
    'POST /host/key',
    'GET /lessons',
    'POST /rosters/preview',
    'GET /sessions',
    'POST /sessions',
    'POST /sessions/preview',
    'POST /sessions/rehearsal',
    'GET /sessions/{id}',
    'DELETE /sessions/{id}',
    'GET /sessions/{id}/setup',
    'POST /sessions/{id}/start',
    'POST /sessions/{id}/commands',
    'POST /sessions/{id}/players/{playerId}/recovery',
    'DELETE /sessions/{id}/players/{playerId}',
    'POST /sessions/{id}/roster',
    'GET /lti/visit',
    'POST /lti/visit',
    'GET /sessions/{id}/lms',
    'POST /sessions/{id}/lms/roster',
    'POST /sessions/{id}/lms/grades',
    'GET /sessions/{id}/assistants',
    'PUT /sessions/{id}/assistants/{hostId}',
    'DELETE /sessions/{id}/assistants/{hostId}',
    'POST /sessions/{id}/projector',
    'DELETE /sessions/{id}/projector',
    'GET /sessions/{id}/rounds/{round}/tables/{table}',
    'GET /sessions/{id}/debrief',
    'GET /sessions/{id}/grades',
    'GET /sessions/{id}/results',
    'GET /sessions/{id}/results.csv',
    'GET /sessions/{id}/results.xlsx',
    'POST /analysis/response',
    'POST /analysis/design',
    'POST /analysis/stress',
    'POST /analysis/quote',
    'POST /analysis/today',
    'POST /analysis/back-test',
    'POST /analysis/allocation',
    'POST /analysis/solve',
    'POST /analysis/frontier',
    'POST /analysis/map',
    'POST /analysis/cliff',
    'POST /analysis/tornado',
    'POST /analysis/sweep',
    'POST /analysis/robust',
    'POST /analysis/risk',
    'POST /analysis/replay',
    'POST /analysis/seasons',
    'POST /analysis/network/response',
    'POST /analysis/network/stress',
    'POST /analysis/network/design',
    'POST /analysis/network/lanes',
    'POST /analysis/network/pricing',
    'POST /analysis/fit',
    'POST /analysis/preview',
    'GET /analysis/sample.csv',
    'GET /studies',
    'POST /studies',
    'GET /studies/{id}',
    'PUT /studies/{id}',
    'DELETE /studies/{id}',
    'POST /studies/{id}/duplicate',
    'GET /studies/{id}/revisions',
    'GET /studies/{id}/revisions/{revision}',
    'POST /studies/{id}/restore',
    'GET /studies/{id}/export.json',
    'GET /studies/{id}/export.xlsx',
    'GET /studies/{id}/links',
    'POST /studies/{id}/links',
    'DELETE /studies/{id}/links',
  ],
};
const EVENTS = { move: 'player', say: 'player' };

/** One of every kind of caller, and of every kind of dead token. */
async function callers() {
  const { session, railroad, shipper } = await seatPair(server, { messages: true });
  const link = async () => (await server.host('POST', `${session.path}/projector`)).token;
  const revoked = await link();
  await server.host('DELETE', `${session.path}/projector`);
  await session.command({ type: 'remove', playerId: shipper.playerId });
  const other = await seatPair(server);
  const study = await server.host('POST', '/studies', {
    name: 'Shared',
    scenario: 'thai-diesel',
    contract: { fee: 1000, rate: 0.3 },
  });
  const share = async () => (await server.host('POST', `/studies/${study.id}/links`)).token;
  const unshared = await share();
  await server.host('DELETE', `/studies/${study.id}/links`);
  const tokens = {
    host: server.hostKey,
    player: railroad.token,
    projector: await link(),
    reader: await share(),
    unshared,
    nobody: undefined,
    removed: shipper.token,
    revoked,
    transplanted: other.railroad.token.replace(other.session.id, session.id),
    relabelled: railroad.token.replace('player', 'projector'),
  };
  return { session, tokens };
}

test('every route declares the rule listed here', async () => {
  const declared = (await routesOf(server)).map(({ method, path, access }) => `${access} ${method} ${path}`);
  const listed = Object.entries(RULES).flatMap(([access, routes]) =>
    routes.map((route) => `${access} ${route}`),
  );
  expect(declared.sort()).toEqual(listed.sort());
});

test('every route lets in its own kind of caller and no other', async () => {
  const { session, tokens } = await callers();
  const invite = () => server.host('POST', '/hosts', { name: 'Guest' });
  const dismissed = await invite();
  await server.host('DELETE', `/hosts/${dismissed.id}`);
  const rights = { host: ['owner', 'host'], guest: ['host'] };
  const wrong = [];
  for (const { method, path, access } of await routesOf(server)) {
    // A new guest each time, since one route replaces the caller's key.
    const hosts = { guest: (await invite()).key, dismissed: dismissed.key };
    for (const [caller, token] of Object.entries({ ...tokens, ...hosts })) {
      // A host names a session that does not exist, so that getting in changes nothing.
      const filled = path.replace('{id}', rights[caller] ? 'none' : session.id).replaceAll(/\{\w+\}/g, '1');
      const { status } = await server.request(method, filled, token);
      const admitted = status !== 401 && status !== 403;
      if (admitted !== ['anyone', ...(rights[caller] ?? [caller])].includes(access) || status >= 500)
        wrong.push(`${caller} ${method} ${path}: ${status}`);
    }
  }
  expect(wrong).toEqual([]);
});

test('every socket event declares a rule, and obeys it', async () => {
  const sources = readdirSync('apps/server/src', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `apps/server/src/${file}`);
  const handled = sources.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/@SubscribeMessage\('(.+?)'\)/g)].map(([, name]) => name),
  );
  expect(handled.sort()).toEqual(Object.keys(EVENTS));
  expect((await openApiOf(server))['x-socket-events']).toEqual(EVENTS);

  const { session, tokens } = await callers();
  const feeds = { host: 'console', player: 'view', projector: 'projector' };
  for (const [caller, token] of Object.entries(tokens)) {
    const client = new Client(server.url, { token, sessionId: session.id }, feeds[caller]);
    if (!feeds[caller]) {
      expect((await client.dismissed).code).toMatch(/unauthorized|removed|forbidden/);
      expect(client.received).toEqual([]);
      continue;
    }
    await client.until();
    expect(client.received.map(([event]) => event)).toEqual([feeds[caller]]);
    for (const [event, access] of Object.entries(EVENTS)) {
      expect([caller, event, (await client.emit(event, {})).error.code]).toEqual([
        caller,
        event,
        access === caller ? 'invalid' : 'forbidden',
      ]);
    }
    expect((await client.emit('constructor', {})).error.code).toBe('not-found');
  }
});

test('a revoked projector link stops its open socket', async () => {
  const { session } = await seatPair(server);
  const projector = new Client(
    server.url,
    await server.host('POST', `${session.path}/projector`),
    'projector',
  );
  await projector.until();
  await server.host('DELETE', `${session.path}/projector`);
  expect((await projector.dismissed).code).toBe('unauthorized');
});

test('a recovery link opens the same seat, and can sign the lost phone out', async () => {
  const { session, railroad, shipper } = await seatPair(server);
  const recover = async (body) =>
    new Client(
      server.url,
      await server.host('POST', `${session.path}/players/${railroad.playerId}/recovery`, body),
    );
  const laptop = await recover();
  await laptop.play(OFFER);
  await railroad.until(({ offer }) => offer);

  const spare = await recover({ signOutOthers: true });
  expect((await spare.until()).me.name).toBe('Ann');
  expect((await Promise.all([railroad.dismissed, laptop.dismissed])).map(({ code }) => code)).toEqual([
    'unauthorized',
    'unauthorized',
  ]);
  expect(shipper.socket.connected).toBe(true);
});

test('pages come with a strict content security policy and send no referrer', async () => {
  const { headers, body } = await request(`${server.url}/join/ABC`, 'GET');
  expect(body).toContain('<html');
  expect(headers.get('content-security-policy')).toMatch(
    /^default-src 'self';script-src 'self';style-src 'self';/,
  );
  expect(headers.get('content-security-policy')).not.toMatch(/unsafe|upgrade-insecure/);
  expect(headers.get('referrer-policy')).toBe('no-referrer');
});
