import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratchFolder } from '../support/server.js';

const folder = scratchFolder();
const built = (name) => pathToFileURL(`dist/apps/server/src/workers/${name}.js`).href;
const worker = join(folder, 'tasks.mjs');

beforeAll(() =>
  writeFileSync(
    worker,
    `import { serveTasks } from '${built('serve-tasks')}';
    export default serveTasks({
      echo: (input) => input,
      spin() { for (;;); },
      hoard() { for (const all = []; ; ) all.push(Array(10_000).fill(all.length)); },
      crash() { throw new Error('A fault'); },
      quit() { process.exit(3); },
    });`,
  ),
);
afterAll(() => rmSync(folder, { recursive: true }));

/** Gives a one-thread pool a task with a second queued behind it, in a process of its own. */
function outcomes(first, file = worker) {
  const script = join(folder, 'pool.mjs');
  writeFileSync(
    script,
    `import { WorkerPool } from '${built('worker-pool')}';
    const pool = new WorkerPool(new URL('${pathToFileURL(file).href}'), { megabytes: 32 });
    const runs = [pool.run(${first}), pool.run('echo', 'done')];
    console.log(JSON.stringify(await Promise.all(runs.map((run) => run.catch((error) => error.message)))));
    await pool.onApplicationShutdown();`,
  );
  return JSON.parse(execFileSync(process.execPath, [script], { timeout: 30_000 }).toString());
}

test.each([
  ['is cancelled', "'spin', null, { signal: AbortSignal.timeout(1000) }", /cancelled/],
  ['was cancelled already', "'spin', null, { signal: AbortSignal.abort() }", /cancelled/],
  ['runs out of memory', "'hoard'", /32 MB of memory/],
  ['throws', "'crash'", /A fault/],
  ['ends its thread', "'quit'", /code 3/],
  ['cannot be sent', "'echo', () => 1", /could not be cloned/],
])('a task that %s fails alone, and the one behind it runs', (_, first, message) => {
  expect(outcomes(first)).toEqual([expect.stringMatching(message), 'done']);
});

test('a worker that cannot start fails its tasks, and the process lives', () => {
  const missing = expect.stringMatching(/Cannot find module/);
  expect(outcomes("'echo'", join(folder, 'missing.mjs'))).toEqual([missing, missing]);
});
