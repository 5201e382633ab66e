import { closeClients } from '../support/client.js';
import { seatPair } from '../support/game.js';
import { useServer } from '../support/server.js';

const server = useServer();
afterEach(closeClients);

async function send(path, key, body) {
  const response = await fetch(`${server.url}/api/v1${path}`, {
    method: 'POST',
    headers: { authorization: `Bearer ${server.hostKey}`, 'idempotency-key': key },
    body: JSON.stringify(body),
  });
  return { status: response.status, ...(await response.json()) };
}

test('a command counts once for each Idempotency-Key', async () => {
  const { session } = await seatPair(server, { turnSeconds: 600 });
  const deadline = async () => (await server.host('GET', session.path)).tables[0].deadline;
  const before = await deadline();
  const addTime = (key) => send(`${session.path}/commands`, key, { type: 'add-time', seconds: 60 });
  await Promise.all(['first', 'first', 'second'].map(addTime));
  await addTime('first');
  expect((await deadline()) - before).toBe(120_000);
});

test.each([
  ['/sessions', { scenario: 'thai-diesel', seating: 'pairs', rounds: 1 }],
  ['/studies', { name: 'Once', scenario: 'thai-diesel', contract: { fee: 1000, rate: 0.3 } }],
])('POST %s sent again with its key gives the first answer', async (path, body) => {
  const first = await send(path, 'key', body);
  expect(first.status).toBe(201);
  expect(await send(path, 'key', body)).toEqual(first);
  expect((await send(path, 'another', body)).id).not.toBe(first.id);
});
