import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { closeClients } from '../support/client.js';
import { seatPair } from '../support/game.js';
import { expectOneLine, raildeal, startServer } from '../support/server.js';

let server;
afterEach(async () => {
  closeClients();
  await server.close();
});

test('a closed lid costs nobody a turn, and the clock runs again after it', async () => {
  server = await startServer();
  const { session, railroad } = await seatPair(server, { turnSeconds: 3 });
  const [{ deadline }] = (await server.host('GET', session.path)).tables;
  const { version } = railroad.view;
  server.process.kill('SIGSTOP');
  await sleep(deadline - Date.now() + 1200);
  server.process.kill('SIGCONT');
  expect(await railroad.until((view) => view.version > version)).toMatchObject({
    moves: ['offer'],
    steps: [],
  });
  expect((await railroad.until(({ steps }) => steps.length > 0)).steps[0].mover).toBe('stand-in');
});

test('closing the terminal is a clean stop, which leaves the database whole in one file', async () => {
  server = await startServer({ databaseUrl: null });
  await seatPair(server);
  expect(await server.kill('SIGHUP')).toBe(0);
  const log = join(server.data, 'raildeal.sqlite-wal');
  expect(existsSync(log) && statSync(log).size).toBeFalsy();
});

test('flags that PowerShell left with npm still reach the server', async () => {
  server = await startServer({ databaseUrl: null });
  const failure = async (args, env) =>
    (await raildeal(['serve', ...args], { npm_lifecycle_event: 'start', ...env })).stderr;
  const elsewhere = { npm_config_data: join(server.data, 'other') };
  const { port } = new URL(server.url);
  expect(await failure([port], { npm_config_port: 'true', ...elsewhere })).toContain(
    `Port ${port} is already`,
  );
  expect(await failure([], { npm_config_port: 'eighty' })).toMatch(/whole number/);
  expect(await failure([port, 'x'], { npm_config_port: 'true', npm_config_data: 'true' })).toContain(
    '--port=8080',
  );
});

test('beside a server that was given its key, host-key does not claim to replace it', async () => {
  server = await startServer({ databaseUrl: null });
  await expectOneLine(['host-key', '--data', server.data], /set by RAILDEAL_HOST_KEY or --host-key/);
  await server.kill();
  const { stdout } = await raildeal(['host-key', '--data', server.data]);
  expect(stdout).toContain('once the server starts without');

  const own = await startServer({ data: server.data, databaseUrl: null, hostKey: null });
  try {
    expect((await own.request('GET', '/host', /key: (\w+)/.exec(stdout)[1])).status).toBe(200);
    expect((await raildeal(['host-key', '--data', server.data])).stdout).toContain('no longer works');
  } finally {
    await own.close();
  }
});
