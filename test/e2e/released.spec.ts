import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client, closeClients } from '../support/client.js';
import { autoplay } from '../support/game.js';
import { TestServer } from '../support/server.js';

const releases = readdirSync('test/fixtures').flatMap((file) => /^(.+)\.sqlite$/.exec(file)?.[1] ?? []);

let server;
afterEach(async () => {
  closeClients();
  await server.close();
});

/** Later releases may add keys. A stored number may not move at all; one worked out afresh, by rounding alone. */
function expectation(value, exact) {
  if (typeof value === 'number') return exact ? value : expect.closeTo(value, 4);
  if (value === null || typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map((item) => expectation(item, exact));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, expectation(item, exact)]));
}

test.each(releases)(
  'the database of release %s opens whole, and its unfinished game plays on',
  async (release) => {
    const { hostKey, unfinished, answers } = JSON.parse(
      readFileSync(`test/fixtures/${release}.json`, 'utf8'),
    );
    server = new TestServer({ hostKey: null, databaseUrl: null });
    copyFileSync(`test/fixtures/${release}.sqlite`, join(server.data, 'raildeal.sqlite'));
    await server.start();

    for (const { path, token, body } of answers) {
      const workedOut = /(debrief|days)$/.test(path);
      expect({ [path]: await server.call('GET', path, token) }).toMatchObject({
        [path]: expectation(body, !workedOut),
      });
    }
    await Promise.all(unfinished.tokens.map((token) => autoplay(new Client(server.url, { token }))));
    expect((await server.call('GET', `${unfinished.path}/results`, hostKey)).rounds).toHaveLength(2);
  },
);
