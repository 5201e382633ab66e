import { once } from 'node:events';
import { request } from 'node:http';
import { closeClients } from '../support/client.js';
import { OFFER, seatPair } from '../support/game.js';
import { startServer } from '../support/server.js';

let server;
beforeEach(async () => {
  server = await startServer({ hostKey: null });
});
afterEach(async () => {
  closeClients();
  await server.close();
});

/** Sends a request but for its last byte. The function returned sends that, and gives the status. */
async function holdOpen(path, token, body = {}) {
  const text = JSON.stringify(body);
  const held = request(`${server.url}/api/v1${path}`, {
    method: 'POST',
    headers: { authorization: `Bearer ${token}`, 'content-length': text.length, expect: '100-continue' },
  });
  const answered = once(held, 'response');
  await once(held, 'continue');
  held.write(text.slice(0, -1));
  await server.host('GET', '/host');
  return async () => {
    held.end(text.slice(-1));
    return (await answered)[0].resume().statusCode;
  };
}

test('a request held open does not outlive a sign-out', async () => {
  const { session, railroad } = await seatPair(server);
  const finish = await holdOpen('/moves', railroad.token, { turn: railroad.view.turn, ...OFFER });
  await server.host('POST', `${session.path}/players/${railroad.playerId}/recovery`, { signOutOthers: true });
  expect(await finish()).toBe(401);
});

test('nor a replaced host key, which cannot replace the new one', async () => {
  const held = [await holdOpen('/host/key', server.hostKey), await holdOpen('/studies', server.hostKey)];
  const { token } = await server.host('POST', '/host/key');
  expect(await Promise.all(held.map((finish) => finish()))).toEqual([401, 401]);
  expect((await server.request('GET', '/host', token)).status).toBe(200);
});

test('of many replacements sent at once with one key, one wins', async () => {
  const answers = await Promise.all(
    Array.from({ length: 20 }, () => server.request('POST', '/host/key', server.hostKey)),
  );
  const won = answers.filter(({ status }) => status === 200);
  expect(won).toHaveLength(1);
  expect((await server.request('GET', '/host', won[0].body.token)).status).toBe(200);
});
