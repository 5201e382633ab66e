import { closeClients } from '../support/client.js';
import { autoplay } from '../support/game.js';
import { addHomework, beginLaunch, instructor, learner, postLaunch } from '../support/launch.js';
import { TestPlatform } from '../support/platform.js';
import { startPostgres } from '../support/postgres-server.js';
import { startServer } from '../support/server.js';

const platform = new TestPlatform();
let postgres, servers;

beforeAll(async () => {
  postgres = await startPostgres();
  servers = await Promise.all([1, 2].map(() => startServer({ databaseUrl: postgres.url })));
  await (await platform.start()).registerWith(servers[0]);
});
afterEach(closeClients);
afterAll(async () => {
  await Promise.all(servers.map((server) => server.close()));
  platform.close();
  postgres.close();
});

test('two servers make one key, and take a launch once between them', async () => {
  const [keys, same] = await Promise.all(servers.map((server) => server.call('GET', '/lti/keys')));
  expect(same).toEqual(keys);
  const { cookie, state, claims } = await beginLaunch(platform, { person: instructor('Ida'), course: 'one' });
  const answers = await Promise.all(
    [...servers, ...servers].map(({ url }) =>
      postLaunch(`${url}/api/v1/lti/launch`, platform.sign(claims), state, cookie),
    ),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([303, 401, 401, 401]);
});

test('a class that launches all at once gets one column and one grade each, and either server sends them', async () => {
  const homework = await addHomework(servers[0], platform, 'class', instructor('Ida'));
  delete platform.activities['class-activity'].lineItem;
  const people = (platform.members.class = [1, 2, 3, 4, 5, 6, 7, 8].map((number) => learner(`S${number}`)));
  await Promise.all(people.map(async (person) => autoplay(await homework.seat(person))));
  await homework.status(
    ({ grades }) => grades.filter(({ state }) => state === 'sent').length === people.length,
  );
  expect(platform.scores.map(({ userId }) => userId).sort()).toEqual(people.map(({ id }) => id));
  expect(platform.columns).toHaveLength(1);

  await servers[0].kill('SIGTERM');
  platform.tool.keysUrl = `${servers[1].url}/api/v1/lti/keys`;
  platform.scores.length = 0;
  await servers[1].call('POST', `${homework.path}/lms/grades`, homework.token);
  await Promise.all(people.map(({ id }) => platform.score(({ userId }) => userId === id)));
});
