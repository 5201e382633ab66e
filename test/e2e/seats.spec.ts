import { Client, closeClients } from '../support/client.js';
import { createSession, OFFER, seatPair } from '../support/game.js';
import { useServer } from '../support/server.js';
import { auditSession } from '../support/stored.js';

const server = useServer();
afterEach(closeClients);

const codesOf = ({ token }) => server.call('GET', '/seat', token);
const rejoin = (codes) => server.request('POST', '/rejoin', undefined, codes);
const versionOf = async ({ path }) => (await server.host('GET', path)).version;

test('a personal code reopens its own seat, however it is typed, even while joining is locked', async () => {
  const { session, railroad, shipper } = await seatPair(server);
  await session.command({ type: 'lock', locked: true });
  const { code, seatCode } = await codesOf(railroad);
  const typed = `${seatCode.slice(0, 4)} - ${seatCode.slice(4)}`.toLowerCase();
  const { body } = await rejoin({ code, seatCode: typed });
  expect(body.playerId).toBe(railroad.playerId);
  await new Client(server.url, body).play(OFFER);
  await railroad.until(({ offer }) => offer);

  const version = await versionOf(session);
  expect((await rejoin({ code, seatCode })).body).toEqual(body);
  expect(await versionOf(session)).toBe(version);
  const other = await createSession(server);
  expect((await rejoin({ code: other.code, seatCode })).body.error.field).toBe('seatCode');
  const seen = [shipper.received, await codesOf(shipper), await server.host('GET', session.path)];
  expect(JSON.stringify(seen)).not.toContain(seatCode);
  await auditSession(server, session.id);
});

test('signing a seat out changes its code, and removal ends it', async () => {
  const { session, railroad } = await seatPair(server);
  const old = await codesOf(railroad);
  const path = `${session.path}/players/${railroad.playerId}/recovery`;
  const recovered = await server.host('POST', path, { signOutOthers: true });
  const [fresh, again] = await Promise.all([codesOf(recovered), codesOf(recovered)]);
  expect(again).toEqual(fresh);
  expect([(await rejoin(old)).status, (await rejoin(fresh)).status]).toEqual([404, 200]);
  await session.command({ type: 'remove', playerId: railroad.playerId });
  expect((await rejoin(fresh)).body.error.code).toBe('removed');
  await auditSession(server, session.id);
});

test('guessing personal codes is throttled, right guesses too, and joining goes on', async () => {
  const { session, railroad } = await seatPair(server);
  const codes = await codesOf(railroad);
  const guesses = await Promise.all(
    Array.from({ length: 40 }, (_, index) => rejoin({ ...codes, seatCode: `WRONG${index}` })),
  );
  expect(guesses.filter(({ status }) => status === 404)).toHaveLength(30);
  expect((await rejoin(codes)).status).toBe(429);
  expect((await session.join('Cy')).view.me.name).toBe('Cy');
});

test("repeating a join's attempt adds nothing to the log, and is throttled", async () => {
  const session = await createSession(server);
  const body = { code: session.code, name: 'Ann', attempt: 'a-random-text-from-the-page' };
  const answers = await Promise.all(
    Array.from({ length: 70 }, () => server.request('POST', '/join', undefined, body)),
  );
  expect(answers.filter(({ status }) => status === 429)).toHaveLength(10);
  expect(await versionOf(session)).toBe(1);
});

test('practice has no codes', async () => {
  const seat = await server.call('POST', '/practice', undefined, { role: 'shipper' });
  expect(await codesOf(seat)).toEqual({ code: null, seatCode: null });
});
