import { execFileSync } from 'node:child_process';
import { chownSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PostgresChannel } from '../../apps/server/src/storage/postgres-channel.js';
import { startPostgres } from '../support/postgres-server.js';
import { queryPostgres } from '../support/postgres.js';
import { Relay } from '../support/relay.js';
import { expectOneLine, startServer } from '../support/server.js';

const PASSWORD = 'a/b#c%d@e?f';
let postgres, address;

beforeAll(async () => {
  postgres = await startPostgres();
  address = `127.0.0.1:${new URL(postgres.url).port}/postgres`;
  await queryPostgres(postgres.url, `CREATE ROLE ann LOGIN SUPERUSER PASSWORD '${PASSWORD}'`);
});
afterAll(() => postgres.close());

function reconfigure(rules) {
  writeFileSync(join(postgres.folder, 'pg_hba.conf'), rules);
  postgres.crash();
  postgres.start();
}

async function expectToStart(databaseUrl) {
  const server = await startServer({ databaseUrl });
  const { status } = await server.request('GET', '/health');
  await server.close();
  expect(status).toBe(200);
  expect(server.output).not.toMatch(/warning|c%d/i);
}

test('a link to other servers that is closed while it connects leaves no connection', async () => {
  const relay = await new Relay(postgres).start();
  relay.dead = true;
  const connecting = new Promise((seen) => (relay.watch = seen));
  const channel = new PostgresChannel(relay.url, () => undefined);
  await connecting;
  expect(relay.open).toBe(1);
  await channel.close();
  while (relay.open > 0) await new Promise(setImmediate);
  relay.close();
}, 4_000);

test('a password with URL marks in it works as typed, encoded, or in PGPASSWORD', async () => {
  reconfigure('host all ann all scram-sha-256\nhost all raildeal all trust');
  await expectToStart(`postgres://ann:${PASSWORD}@${address}`);
  await expectToStart(`postgres://ann:${encodeURIComponent(PASSWORD)}@${address}?sslmode=prefer`);
  process.env.PGPASSWORD = PASSWORD;
  await expectToStart(`postgres://ann@${address}`).finally(() => delete process.env.PGPASSWORD);
  await expectOneLine(
    ['serve', '--database-url', `postgres://ann:12/x%@${address}`],
    /^(?!.*x%).*password authentication failed/,
  );
  await expectOneLine(
    ['serve', '--database-url', 'postgres://ann:secret@[/x'],
    /^(?!.*secret).*must look like/,
  );
});

test('sslmode means what it does to psql', async () => {
  const { folder } = postgres;
  const certificate =
    'req -x509 -newkey rsa:2048 -nodes -keyout server.key -out server.crt -subj /CN=localhost -addext subjectAltName=DNS:localhost';
  execFileSync('openssl', certificate.split(' '), { cwd: folder, stdio: 'ignore' });
  chownSync(join(folder, 'server.key'), statSync(folder).uid, statSync(folder).gid);
  await queryPostgres(postgres.url, 'ALTER SYSTEM SET ssl = on');
  reconfigure('hostssl all all all trust');

  const url = postgres.url.replace('127.0.0.1', 'localhost');
  await expectToStart(`${url}?sslmode=require`);
  await expectOneLine(['serve', '--database-url', `${url}?sslmode=verify-full`], /self-signed.*sslrootcert/);
  await expectToStart(`${url}?sslmode=verify-full&sslrootcert=${join(folder, 'server.crt')}`);
});
