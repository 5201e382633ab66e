import { execFileSync, execSync, spawn, spawnSync } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client, closeClients } from '../support/client.js';
import { autoplay, createSession } from '../support/game.js';
import { request } from '../support/http.js';
import { freePort, startPostgres } from '../support/postgres-server.js';
import { findProgram } from '../support/programs.js';
import { scratchFolder, startServer } from '../support/server.js';

const folder = scratchFolder();
let postgres, servers, nginx, plain, secure;

/** Stands in for Docker's DNS: answers every question about server1 or server2 with its address here. */
const addresses = { server1: 1, server2: 1 };
const dns = createSocket('udp4').on('message', (query, { port, address }) => {
  const last = addresses[/server\d/.exec(query.toString('latin1'))![0]];
  const header = [query[0], query[1], 0x81, 0x80, 0, 1, 0, 1, 0, 0, 0, 0];
  const answer = [0xc0, 12, 0, 1, 0, 1, 0, 0, 2, 88, 0, 4, 127, 0, 0, last];
  dns.send(Buffer.from([...header, ...query.subarray(12), ...answer]), port, address);
});

/** The shipped configuration, with its TLS lines uncommented and only addresses and paths changed. */
function configuration(port, tlsPort) {
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${folder}/${kind};`,
  );
  return readFileSync('deploy/nginx.conf', 'utf8')
    .replaceAll(/# (.*;)$/gm, '$1')
    .replaceAll(/server(\d):3000/g, (_, number) => `server${number}:${new URL(servers[number - 1].url).port}`)
    .replace('127.0.0.11', `127.0.0.1:${dns.address().port}`)
    .replace('listen 8080', `listen 127.0.0.1:${port}`)
    .replace('listen 8443', `listen 127.0.0.1:${tlsPort}`)
    .replaceAll('/etc/nginx/tls', folder)
    .replace('http {', `http { ${paths.join(' ')}`);
}

beforeAll(async () => {
  postgres = await startPostgres();
  await once(dns.bind(0, '127.0.0.1'), 'listening');
  const [port, tlsPort] = [await freePort(), await freePort()];
  [plain, secure] = [`http://127.0.0.1:${port}`, `https://127.0.0.1:${tlsPort}`];
  const args = ['--trust-proxy', '1', '--public-url', secure];
  servers = await Promise.all([1, 2].map(() => startServer({ databaseUrl: postgres.url, args })));

  const certificate =
    'req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out certificate.pem -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', certificate.split(' '), { cwd: folder, stdio: 'ignore' });
  chmodSync(folder, 0o755);
  writeFileSync(join(folder, 'nginx.conf'), configuration(port, tlsPort));
  const global = `daemon off; pid ${folder}/pid; error_log stderr notice;`;
  nginx = spawn(findProgram('nginx'), ['-e', 'stderr', '-c', join(folder, 'nginx.conf'), '-g', global]);
  await new Promise((started, failed) => {
    let output = '';
    nginx.stderr.on('data', (chunk) => (output += chunk).includes('start worker process ') && started());
    nginx.once('close', () => failed(new Error(output)));
  });
});

afterEach(closeClients);
afterAll(async () => {
  if (nginx?.kill()) await once(nginx, 'close');
  await Promise.all(servers.map((server) => server.close()));
  postgres.close();
  dns.close();
  rmSync(folder, { recursive: true });
});

test('a game plays through nginx and TLS, by WebSocket and by long polling, while each server dies in turn', async () => {
  const session = await createSession(servers[0], { rounds: 6 });
  expect((await servers[0].host('GET', session.path)).reach).toEqual({
    loopbackOnly: false,
    addresses: [secure],
  });
  const ca = readFileSync(join(folder, 'certificate.pem'), 'utf8');
  const students = [];
  for (const transport of ['websocket', 'polling']) {
    const { body } = await request(`${plain}/api/v1/join`, 'POST', undefined, {
      code: session.code,
      name: transport,
    });
    students.push(new Client(secure, { token: body.token }, 'view', { transports: [transport], ca }));
  }
  await session.start();

  const dying = new Map([
    ['2.0', servers[0]],
    ['4.0', servers[1]],
  ]);
  await Promise.all(students.map((student) => autoplay(student, ({ turn }) => dying.get(turn)?.restart())));
  expect(await session.results()).toHaveLength(6);
});

test('a write goes to the second server when the first is down, and a recreated server is found', async () => {
  const { code } = await createSession(servers[0]);
  const join = async () =>
    (await request(`${plain}/api/v1/join`, 'POST', undefined, { code, name: 'Ann' })).status;
  for (const server of servers) {
    await server.kill();
    expect(await join()).toBe(201);
    await server.start();
  }

  await Promise.all(servers.map((server) => server.kill()));
  const args = ['--host', '127.0.0.2', '--port', new URL(servers[0].url).port];
  servers.push(await startServer({ databaseUrl: postgres.url, args }));
  addresses.server1 = 2;
  const began = Date.now();
  while ((await join()) !== 201) expect(Date.now() - began).toBeLessThan(10_000);
});

// The client can check the file with no engine running. CI has one, and must never skip this.
const compose = ['docker compose', 'docker-compose'].find(
  (command) => spawnSync(`${command} version`, { shell: true }).status === 0,
);

(compose || process.env.CI ? test : test.skip)(
  'the compose file is valid, with and without its profile',
  () => {
    const config = (args) =>
      execSync(`${compose} ${args}`, { env: { ...process.env, POSTGRES_PASSWORD: 'a/b#c%d' } }).toString();
    expect(config('config --services')).toContain('raildeal');
    expect(config('--profile cluster config --services').trim().split('\n').sort()).toEqual([
      'nginx',
      'postgres',
      'raildeal',
      'server1',
      'server2',
    ]);
    expect(
      config('--profile cluster config').match(
        /DATABASE_URL: postgres:\/\/raildeal@postgres\/raildeal\s+PGPASSWORD: a\/b#c%d/g,
      ).length,
    ).toBeGreaterThanOrEqual(2);
  },
);
