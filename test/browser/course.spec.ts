import { PHONE, useBrowser } from '../support/browser.js';
import { Client, closeClients } from '../support/client.js';
import { autoplay } from '../support/game.js';
import { instructor, learner } from '../support/launch.js';
import { TestPlatform } from '../support/platform.js';
import { freePort } from '../support/postgres-server.js';
import { TestServer } from '../support/server.js';
import { sql } from '../support/stored.js';
import { button, cellsOf, field, follow, offer, press, see, seeHeading } from './steps.js';

const args: string[] = [];
const server = new TestServer({ args });
const platform = new TestPlatform();
const browser = useBrowser(server);

beforeAll(async () => {
  server.url = `http://127.0.0.1:${await freePort()}`;
  args.push('--public-url', browser.origin);
  await Promise.all([server.start(), platform.start()]);
  browser.allow(platform.url);

  const owner = await browser.openAsHost('/host/settings');
  await press(owner, 'Connect an LMS');
  const { name, issuer, clientId, keysUrl, tokenUrl, authUrl } = platform.registration;
  const form = owner.getByRole('dialog');
  const typed = { Name: name, issuer, 'Client ID': clientId, 'Deployment IDs': 'd1, d2' };
  const addresses = { 'LMS’s public keyset': keysUrl, 'Access token': tokenUrl, Authentication: authUrl };
  for (const [label, text] of Object.entries({ ...typed, ...addresses }))
    await form.getByRole('textbox', { name: label }).fill(text);
  platform.tool = {
    launchUrl: await field(owner, 'Tool, redirection').inputValue(),
    loginUrl: await field(owner, 'Login URL').inputValue(),
    // Only the browser knows the server by its public name.
    keysUrl: `${server.url}/api/v1/lti/keys`,
  };
  await press(owner, 'Connect');
  await button(owner, 'Change Test LMS').waitFor();
});
afterEach(closeClients);
afterAll(() => (platform.close(), server.close()));

async function invite(name: string, path: string) {
  const { key } = await server.host('POST', '/hosts', { name });
  return { key, page: await browser.open(`${path}#key=${key}`) };
}

async function arrive(visit, device?: object) {
  const page = await browser.open(platform.pageUrl(visit), device);
  await follow(page, 'Raildeal');
  return page;
}

test('two hosts cannot see each other, and a roster has an absentee and an extension', async () => {
  const { key, page: ida } = await invite('Ida', '/host/new');
  await ida.getByRole('radio', { name: /Homework against bots/ }).check();
  await ida.locator('summary', { hasText: 'Class list' }).click();
  await field(ida, 'Paste the list').fill('Student ID,Name\n007,Ann Lee\n008,Bo Chan\n009,Cy Diaz\n');
  await see(ida, '3 students');
  await press(ida, /^Create/);
  await ida.waitForURL(/sessions\/\w+$/);
  const path = new URL(ida.url()).pathname;

  const { page: max } = await invite('Max', '/host');
  await seeHeading(max, /sessions/i);
  expect(await max.locator('main').innerText()).not.toContain('Homework');
  await max.goto(path);
  await seeHeading(max, 'This session is not available');

  const api = (method, route = '', body?) =>
    server.call(method, path.replace('/host', '') + route, key, body);
  const { code, absent } = await api('GET');
  const seat = async (studentId) =>
    new Client(server.url, await server.call('POST', '/join', undefined, { code, studentId }));
  await autoplay(await seat('007'));
  const playerId = absent.find(({ name }) => name === 'Bo Chan').id;
  await api('POST', '/commands', { type: 'set-deadline', closesAt: '2999-01-01T12:00:00Z', playerId });
  const closing = Date.now() + 3_000;
  await api('POST', '/commands', { type: 'set-deadline', closesAt: new Date(closing).toISOString() });
  const bo = await browser.open(`/join/${code}`, PHONE);
  await field(bo, 'Student ID').fill('008');
  while ((await sql(server, `SELECT id FROM sessions WHERE due_at = ${closing}`)).length > 0)
    await new Promise((resolve) => setTimeout(resolve, 100));

  expect((await server.request('POST', '/join', undefined, { code, studentId: '009' })).body.error.code).toBe(
    'closed',
  );
  await press(bo, 'Join');
  await button(bo, 'Try a practice round').waitFor();

  await follow(ida, 'Debrief and downloads');
  const rows = (await cellsOf(ida, 'Grades')).map((cells) => cells.join(' '));
  expect(rows).toHaveLength(3);
  expect(rows.find((row) => row.includes('007'))).toMatch(/Ann Lee.*\d%/);
  expect(rows.filter((row) => row.includes('Absent'))).toEqual([expect.stringContaining('009')]);
});

test('an instructor picks a lesson in the LMS, a student plays it, and the grade arrives there', async () => {
  const [tam, ann] = [instructor('Tam'), learner('Ann')];
  platform.members.rail = [tam, ann, learner('Bo')];
  const picker = await arrive({ person: tam, course: 'rail' });
  await seeHeading(picker, 'Pick a lesson for Course rail');
  await picker.getByRole('radio', { name: /Homework against bots/ }).check();
  await press(picker, 'Add to the course');
  await seeHeading(picker, 'Added to the course');

  const activity = { course: 'rail', activity: 'rail-activity' };
  const student = await arrive({ ...activity, person: ann }, PHONE);
  await press(student, 'Try a practice round');
  await offer(student, '35');
  await button(student, 'I’m ready to play').waitFor();
  const [seat] = JSON.parse(await student.evaluate(`localStorage.getItem('raildeal.seats')`));
  await autoplay(new Client(server.url, { token: seat.token }));
  const { scoreGiven } = await platform.score(({ userId }) => userId === ann.id);

  // The owner teaches too, and must not lose the key that their browser holds.
  const desk = await browser.openAsHost();
  await seeHeading(desk, /sessions/i);
  await desk.goto(platform.pageUrl({ ...activity, person: tam }));
  await follow(desk, 'Raildeal');
  await see(desk, '1 of 1 grade in the gradebook');
  expect(await desk.getByTitle('Session code').count()).toBe(0);
  expect(await desk.evaluate(`localStorage.getItem('raildeal.host-key')`)).toContain(server.hostKey);
  await follow(desk, 'Debrief and downloads');
  const rows = (await cellsOf(desk, 'Grades')).map((cells) => cells.join(' '));
  expect(rows).toEqual([
    expect.stringContaining(`${Math.round(scoreGiven!)}%`),
    expect.stringMatching(/Bo.*Absent/),
  ]);
});

test('a frame that keeps no cookie offers a window, where the launch succeeds', async () => {
  const page = await browser.open(platform.pageUrl({ person: instructor('Tam'), course: 'framed' }, 'frame'));
  const [opened] = await Promise.all([
    page.context().waitForEvent('page'),
    page.frameLocator('iframe').getByRole('link', { name: 'Open in a new window' }).click(),
  ]);
  await seeHeading(opened, 'Pick a lesson for Course framed');
});
