import { once } from 'node:events';
import { request } from 'node:http';
import { Client, closeClients } from '../support/client.js';
import { createSession, OFFER, seatPair } from '../support/game.js';
import { startServer, useServer } from '../support/server.js';

const server = useServer();
afterEach(closeClients);

test('a socket that sends and never reads cannot fill the memory, and the others play on', async () => {
  const small = await startServer({ nodeArgs: ['--max-old-space-size=120'] });
  try {
    const { railroad, shipper } = await seatPair(small);
    shipper.socket.io.reconnection(false);
    const { ws } = shipper.socket.io.engine.transport;
    ws.pause();
    // Until the server hangs up, or stops listening.
    for (let sent = 0; sent < 1_000_000 && ws.readyState === ws.OPEN && ws.bufferedAmount < 500_000;) {
      for (let count = 0; count < 1000; count += 1) ws.send(`42${(sent += 1)}["move",{}]`);
      await small.call('GET', '/about');
    }
    await railroad.play(OFFER);
    ws.terminate();
  } finally {
    await small.close();
  }
});

/** A long-polling connection, worked by hand. `post` gives the status. */
async function openPolling() {
  const base = `${server.url}/socket.io/?EIO=4&transport=polling`;
  const { sid } = JSON.parse((await (await fetch(base)).text()).slice(1));
  return {
    poll: async () => (await fetch(`${base}&sid=${sid}`)).text(),
    post: async (packet, times = 1) =>
      (await fetch(`${base}&sid=${sid}`, { method: 'POST', body: Array(times).fill(packet).join('\x1e') }))
        .status,
  };
}

test('so is one that sends by polling and never polls', async () => {
  const { railroad } = await seatPair(server);
  const { poll, post } = await openPolling();
  await post(`40${JSON.stringify({ token: railroad.token })}`);
  await poll();
  const statuses = [];
  for (let batch = 0; batch < 5; batch += 1) statuses.push(await post('421["move",{}]', 1000));
  expect([statuses[0], statuses[4]]).toEqual([200, 400]);
});

test('a connection cannot ask to sign in without end', async () => {
  const { post } = await openPolling();
  expect([await post('40{}', 20), await post('40{}'), await post('40{}')]).toEqual([200, 200, 400]);
});

test('a fifty-first screen on one projector link takes the place of the oldest', async () => {
  const session = await createSession(server);
  const link = await server.host('POST', `${session.path}/projector`);
  const oldest = new Client(server.url, link, 'projector');
  await oldest.until();
  await Promise.all(Array.from({ length: 50 }, () => new Client(server.url, link, 'projector').until()));
  expect((await oldest.dismissed).message).toMatch(/too many tabs/);
}, 20_000);

test('a token holds at most 100 requests open, and gets their places back', async () => {
  const { railroad, shipper } = await seatPair(server);
  const headers = { authorization: `Bearer ${railroad.token}`, 'content-length': 2, expect: '100-continue' };
  const held = Array.from({ length: 100 }, () =>
    request(`${server.url}/api/v1/moves`, { method: 'POST', headers }),
  );
  await Promise.all(held.map((one) => once(one, 'continue')));
  const view = ({ token }) => server.request('GET', '/view', token);
  expect((await view(shipper)).status).toBe(200);
  expect((await view(railroad)).body.error.message).toMatch(/100 requests at once/);
  await Promise.all(
    held.map(async (one) => once((await once(one.end('{}'), 'response'))[0].resume(), 'end')),
  );
  expect((await view(railroad)).status).toBe(200);
});

test("a crowd's practice games do not keep the host from creating sessions", async () => {
  // Each differs from the rest, so each needs a plan of its own.
  const setup = (index) => ({
    role: index < 200 ? 'shipper' : 'railroad',
    rounds: 1 + (index % 10),
    maxOffers: 1 + (Math.floor(index / 10) % 20),
  });
  const crowd = Array.from({ length: 400 }, (_, index) =>
    server.request('POST', '/practice', undefined, setup(index)),
  );
  let playing = true;
  void Promise.all(crowd).then(() => (playing = false));
  const hosts = Array.from({ length: 11 }, async () => {
    do await createSession(server);
    while (playing);
  });
  await Promise.all(hosts);
  expect((await Promise.all(crowd)).filter(({ status }) => ![201, 429].includes(status))).toEqual([]);
});
