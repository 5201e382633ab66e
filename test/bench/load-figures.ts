import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { createRandom, PRESETS } from '@raildeal/model';
import { startServer, type TestServer } from '../support/server.js';
import { disconnect, playTable } from './driver.js';
import { figure, inBatches, megabytesOf, millisecondsOf, range, report } from './measure.js';
import { fillLobby } from './raildeal-arena.js';

async function withServer(work: (server: TestServer) => Promise<unknown>) {
  const server = await startServer();
  await work(server).finally(() => server.close());
}

/** Times some work, and the longest that another class's move waits meanwhile. */
async function besidePlay(server: TestServer, work: () => Promise<unknown>) {
  const bystander = fork('test/bench/bystander.ts', [server.url, server.hostKey]);
  await once(bystander, 'message');
  const elapsed = await millisecondsOf(work);
  // What a request sets going, such as a whole class's views, goes on after its answer.
  await sleep(1000);
  bystander.send('stop');
  const [longestWait] = await once(bystander, 'message');
  return { elapsed, longestWait: longestWait as number };
}

/** Reads an answer without parsing it, and fails unless it has the status expected. */
async function ask(
  server: TestServer,
  method: string,
  path: string,
  body?: string | Uint8Array,
  expected = [200, 201],
) {
  const response = await fetch(`${server.url}/api/v1${path}`, {
    method,
    body,
    headers: { authorization: `Bearer ${server.hostKey}` },
  });
  const bytes = Buffer.from(await response.arrayBuffer());
  if (!expected.includes(response.status))
    throw new Error(`${path}: ${response.status} ${bytes.subarray(0, 200)}`);
}

export const memory = () =>
  withServer(async (server) => {
    const used = () => megabytesOf(server.process.pid!);
    const idle = used();
    const classes = await inBatches(range(10), 1, () => fillLobby([server], 500, { rounds: 2 }));
    let peak = used();
    for (const { start } of classes) {
      await Promise.all((await start()).map((pair) => playTable(pair)));
      peak = Math.max(peak, used());
    }
    report(
      '10,000 connected players, resident memory',
      `${figure(peak)} MB; ${figure(idle)} MB at the start`,
      peak < 500,
    );
    for (const { pairs } of classes) disconnect(pairs);
    await sleep(90_000);
    report('The same, 90 s after their sessions end', `${figure(used())} MB`, used() < 250);
  });

export const reports = () =>
  withServer(async (server) => {
    const { id, pairs, start } = await fillLobby([server], 500, { rounds: 20 });
    await Promise.all((await start()).map((pair) => playTable(pair)));
    disconnect(pairs);
    for (const name of ['debrief', 'results.csv', 'results.csv?sheet=moves', 'results.xlsx']) {
      const { elapsed, longestWait } = await besidePlay(server, () =>
        ask(server, 'GET', `/sessions/${id}/${name}`),
      );
      report(
        `${name}, 1,000 players × 20 rounds`,
        `${figure(elapsed)} ms; longest move meanwhile ${figure(longestWait)} ms`,
        elapsed < 2000 && longestWait < 60,
      );
    }
  });

/** The heaviest requests that the limits allow, each beside a table that is playing. */
export const holdUps = () =>
  withServer(async (server) => {
    const check = async (name: string, work: () => Promise<unknown>) => {
      const { elapsed, longestWait } = await besidePlay(server, work);
      report(
        name,
        `${figure(elapsed)} ms; longest move meanwhile ${figure(longestWait)} ms`,
        longestWait < 60,
      );
    };
    const post = (path: string, body: unknown, expected?: number[]) => {
      const text = typeof body === 'string' ? body : JSON.stringify(body);
      return () => ask(server, 'POST', path, text, expected);
    };
    const random = createRandom('history');
    const values = range(50_000).map(() => 2e5 + 4e5 * random());
    const base = PRESETS['thai-diesel-both'].scenario;
    const scenario = {
      ...base,
      demand: { family: 'empirical', values },
      tankCapacity: 300,
      bogieCost: 15,
      haulCost: 60,
      maxBogies: 2000,
      days: 3660,
    };
    const setup = { scenario, seating: 'pairs', rounds: 100, partners: 'reshuffled' };

    await check('Optimal contract, 50,000 values and 2,000 bogies', post('/analysis/design', { scenario }));
    await check('Quote for that scenario', post('/analysis/quote', { scenario }));
    await check('Back-test of it', post('/analysis/back-test', { scenario, history: values }));
    await check('Fit of 50,000 days', post('/analysis/fit', `litres\n${values.join('\n')}`));
    await check('Creating a session on that scenario', post('/sessions', setup));
    await check(
      'Rehearsing it, 100 players',
      post('/sessions/rehearsal', { session: { ...setup, rounds: 10 }, players: 100 }),
    );
    await check(
      'A body of 2 MB of nonsense',
      post('/sessions', { scenario: range(690_000).map(() => ({})) }, [400, 413]),
    );
    await check('The API description', () =>
      fetch(`${server.url}/docs-json`).then((response) => response.text()),
    );

    const { id, pairs } = await fillLobby([server], 1250, { rounds: 20, partners: 'reshuffled' });
    await check('Starting 2,500 players', post(`/sessions/${id}/start`, {}));
    await check('Moving them all on, 20 rounds running', () =>
      inBatches(range(20), 1, post(`/sessions/${id}/commands`, { type: 'move-on' })),
    );
    disconnect(pairs);
    await server.restart('SIGTERM');
    await check('Opening that session after a restart', () => ask(server, 'GET', `/sessions/${id}`));
    await check('Its workbook', () => ask(server, 'GET', `/sessions/${id}/results.xlsx`));
    await check('Deleting it', () => ask(server, 'DELETE', `/sessions/${id}`));
  });

export const joining = () =>
  withServer(async (server) => {
    const { code } = await server.host('POST', '/sessions', {
      scenario: 'thai-diesel',
      seating: 'pairs',
      rounds: 1,
    });
    const join = async (number: number) => {
      if (number % 10 === 0)
        await server.request('POST', '/join', undefined, { code: `${code}X`, name: 'Sam' });
      await server.call('POST', '/join', undefined, { code, name: `Student ${number}` });
    };
    const elapsed = await millisecondsOf(() => Promise.all(range(1000).map(join)));
    report('1,000 joins from one address, one in ten mistyping', `${figure(elapsed)} ms`, elapsed < 10_000);
  });
