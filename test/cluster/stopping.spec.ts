import pg from 'pg';
import { startPostgres } from '../support/postgres-server.js';
import { expectOneLine, startServer } from '../support/server.js';

let postgres, server;

beforeAll(async () => {
  postgres = await startPostgres();
});
beforeEach(async () => {
  server = await startServer({ databaseUrl: postgres.url });
});
afterEach(() => server.close());
afterAll(() => postgres.close());

test('a server that cannot listen says so and exits, while its link to the others is still opening', async () => {
  const args = ['serve', '--port', new URL(server.url).port, '--database-url', postgres.url];
  await expectOneLine(args, /^raildeal: Port \d+ is already in use/);
});

test('a server told to stop as soon as it has started exits cleanly', async () => {
  for (let attempt = 0; attempt < 5; attempt += 1) {
    expect(await server.kill('SIGTERM')).toBe(0);
    await server.start();
  }
});

test('a database that does not answer cannot keep a server from stopping', async () => {
  const blocker = new pg.Client(postgres.url);
  await blocker.connect();
  try {
    await blocker.query('BEGIN; LOCK TABLE sessions');
    const isBlocked = async () => (await blocker.query('SELECT 1 FROM pg_locks WHERE NOT granted')).rowCount;
    while (!(await isBlocked()));
    // The blocked statement times out, or failing that the stop does.
    const status = await server.kill('SIGTERM');
    expect(status).toBe(server.output.includes('Stopped after waiting 8 seconds') ? 1 : 0);
  } finally {
    await blocker.end();
  }
});
