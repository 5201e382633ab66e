import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { LESSONS } from '@raildeal/protocol';
import { Client, closeClients } from '../support/client.js';
import { createSession } from '../support/game.js';
import { useServer } from '../support/server.js';

const server = useServer();
afterEach(closeClients);

const runBot = (code) => promisify(execFile)(process.execPath, ['examples/bot.js', server.url, code]);

test('two example bots play the default lesson against each other', async () => {
  const session = await createSession(server, LESSONS[0].session);
  const bots = Promise.all([runBot(session.code), runBot(session.code)]);
  await new Client(server.url, { token: server.hostKey, sessionId: session.id }, 'console').until(
    ({ playerCount }) => playerCount === 2,
  );
  await session.start();

  for (const { stdout } of await bots) expect(stdout).toMatch(/Round 10 as \w+: 12 bogies\n$/);
  expect((await session.results()).map(({ assisted }) => assisted)).toEqual(Array(10).fill([]));
});

test('the example bot passes on a refusal', async () => {
  await expect(runBot('NOSUCH')).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('No session has that code'),
  });
});
