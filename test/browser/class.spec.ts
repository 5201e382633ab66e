import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { PHONE, PROJECTOR, useBrowser } from '../support/browser.js';
import { useServer } from '../support/server.js';
import {
  bySeat,
  cellsOf,
  field,
  follow,
  join,
  offer,
  openProjector,
  press,
  ready,
  reserve,
  see,
  seeHeading,
  tick,
} from './steps.js';

const server = useServer();
const browser = useBrowser(server);

const createSession = (settings = {}) =>
  server.host('POST', '/sessions', {
    scenario: 'thai-diesel-both',
    seating: 'pairs',
    rounds: 1,
    ...settings,
  });

const tokenOn = async (phone) =>
  JSON.parse(await phone.evaluate(`localStorage.getItem('raildeal.seats')`))[0].token;

async function download(page, name) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name }).first().click(),
  ]);
  return readFileSync(await file.path());
}

test('console, projector and two phones go through the default lesson to the debrief and a download, on plain HTTP', async () => {
  const host = await browser.openAsHost();
  await follow(host, 'New session');
  expect(await host.evaluate(() => [isSecureContext, location.hostname, location.hash])).toEqual([
    false,
    'classroom.test',
    '',
  ]);
  await press(host, 'Create session');
  await see(host, 'Students cannot reach this server');
  const projector = await openProjector(browser, host, PROJECTOR);
  const code = (await projector.getByRole('img', { name: 'Session code' }).textContent())!;
  expect(projector.url()).not.toContain('#');

  const phones = await Promise.all(['สมชาย', 'Zoë'].map((name) => join(browser, code, name)));
  await see(projector, '2 players aboard');
  await see(projector, 'สมชาย');
  await press(host, 'Start the game');
  await see(projector, 'Practice round');
  await see(phones[0], 'it does not count');
  await press(host, 'End the practice');
  const tokens = new Map(
    await Promise.all(phones.map(async (phone) => [phone, await tokenOn(phone)] as const)),
  );
  const move = async (phone, decision) => {
    const token = tokens.get(phone);
    const { turn } = await server.call('GET', '/view', token);
    await server.call('POST', '/moves', token, { turn, ...decision });
  };
  for (let round = 1; round <= 12; round++) {
    const [railroad, shipper] = await bySeat(phones, round);
    if (round === 7) await see(shipper, 'The railroad sets the freight rate, from 0 to 70 coins.');
    if (round % 6 === 1) await Promise.all(phones.map((phone) => press(phone, `Start round ${round}`)));
    await Promise.all([see(projector, `Round ${round} of 12`), see(host, 'Railroad to offer')]);
    const [fee, rate, bogies] = round <= 6 ? [47, undefined, 9] : [10, 70, 14];
    // The pages play each stage's first round, and the last, in which the roles are the other way about.
    if ([1, 7, 12].includes(round)) {
      await offer(railroad, String(fee), rate?.toString());
      await reserve(shipper, bogies);
      await ready(railroad, shipper);
    } else {
      await move(railroad, { type: 'offer', fee, rate });
      await move(shipper, { type: 'reserve', bogies });
      await Promise.all(phones.map((phone) => move(phone, { type: 'ready' })));
    }
  }

  await press(host, 'Next slide');
  await see(projector, 'from 486 to 616 coins a day, which could be chance');
  await see(host, 'Read the headline aloud');
  await see(phones[0], 'when the theory is revealed');
  expect(await projector.getByText(/its best|possible/i).count()).toBe(0);
  await tick(host, 'Reveal the theory');
  await projector.keyboard.press('ArrowRight');
  await see(projector, 'Wagon 10 is worth 44 and costs only 10, but at a fee of 47 it is not reserved');
  await see(phones[0], 'Your own decisions');

  await follow(host, 'Debrief and downloads');
  await see(host, 'One price: 75% of the possible gain');
  await see(host, 'Two prices: 95% of the possible gain');
  expect((await cellsOf(host, 'Grades')).map((row) => row[1])).toEqual(['100%', '100%']);
  await press(host, 'More charts, and the leaderboard');
  await press(host, 'Project: Leaderboard: One price');
  expect((await cellsOf(projector, 'Leaderboard of railroads')).map((row) => row.join()).sort()).toEqual([
    '1,Zoë,333',
    '1,สมชาย,333',
  ]);
  await tick(host, 'Hide names');
  await see(projector, 'Player 1');
  expect(await projector.getByText('Zoë').count()).toBe(0);
  await projector.keyboard.press('ArrowRight');
  await seeHeading(projector, 'Leaderboard: Two prices');

  expect((await download(host, 'Rounds as CSV')).toString().trim().split('\n')).toHaveLength(13);
  const workbook = Object.values(unzipSync(await download(host, 'Download Excel workbook')));
  expect(workbook.map((part) => strFromU8(part)).join()).toContain('สมชาย');
  const picture = (await download(host, 'Save as SVG')).toString();
  expect(picture).toContain('which could be chance');
  expect(picture).not.toMatch(/var\(|class=/);

  await press(host, 'Revoke links');
  await press(host, 'Revoke them');
  await seeHeading(projector, 'This link no longer works');
});

test('names, messages and announcements that look like markup stay text', async () => {
  const names = ['<img src=x onerror=alert(1)>', '</bdi><b id=made>=SUM(A1)'];
  const words = '<script>alert(1)</script>';
  const { id, code } = await createSession({ name: words, messages: true, maxOffers: 2 });
  const { token } = await server.host('POST', `/sessions/${id}/projector`);
  const [host, projector, ...phones] = await Promise.all([
    browser.openAsHost(`/host/sessions/${id}`),
    browser.open(`/projector#token=${token}`, PROJECTOR),
    ...names.map((name) => join(browser, code, name)),
  ]);
  for (const name of names) await see(projector, name);
  await server.host('POST', `/sessions/${id}/start`);
  const [railroad, shipper] = await bySeat(phones, 1);
  await field(railroad, 'Your message').fill(`Hello ${words}`);
  await press(railroad, 'Send');
  await field(host, 'Tell everyone').fill(`Notice ${words}`);
  await press(host, 'Announce');
  for (const page of [host, shipper]) {
    for (const text of [...names, `Hello ${words}`, `Notice ${words}`]) await see(page, text);
  }
  for (const page of [host, projector, ...phones]) {
    expect(await page.locator('#root script, #made, img[src=x]').count()).toBe(0);
  }
});

test('the host renames a player, moves the seat to another device, removes them and deletes the session', async () => {
  const { id, code } = await createSession();
  const [host, lost] = await Promise.all([
    browser.openAsHost(`/host/sessions/${id}`),
    join(browser, code, 'Typo'),
  ]);
  await press(host, 'Manage Typo');
  await field(host, 'Name').fill('Mended');
  await press(host, 'Rename');
  await see(lost, 'Mended');

  await press(host, 'Manage Mended');
  await tick(host, 'Sign their other devices out');
  await press(host, 'Make a recovery link');
  const borrowed = await browser.open(await field(host, 'Link to recover').inputValue(), PHONE);
  await press(borrowed, 'Continue on this device');
  await seeHeading(borrowed, 'Waiting for the host');
  expect(borrowed.url()).toBe(lost.url());
  await seeHeading(lost, 'This seat is closed');

  await press(host, 'Remove player');
  await press(host, 'Remove them');
  await seeHeading(borrowed, 'This seat is closed');
  await press(host, 'Delete');
  await press(host, 'Delete it for good');
  await seeHeading(host, 'Sessions');
  expect((await server.request('GET', `/sessions/${id}`, server.hostKey)).status).toBe(404);
});

test('an edited lesson is previewed, created as edited, found in the list and run again', async () => {
  const host = await browser.openAsHost('/host/new');
  await field(host, 'Session name').fill('Capped rate');
  await host.getByRole('heading', { name: 'Stages' }).click();
  await field(host, 'Rounds').first().fill('0');
  await see(host, 'Must be a whole number from 1 to 100.');
  await see(host, 'Stage 1: rounds must be');
  await field(host, 'Rounds').first().fill('1');
  await field(host, 'Highest rate').nth(1).fill('50,0');
  await see(host, /Theory predicts 75% to 8\d%/);
  await host.getByRole('heading', { name: 'Scenario' }).click();
  for (const family of [
    'gamma',
    'weibull',
    'beta',
    'uniform',
    'normal',
    'constant',
    'empirical',
    'mixture',
  ]) {
    await host.getByLabel('Distribution').selectOption(family);
    await see(host, /On 9 days in 10|Demand is/);
  }
  await press(host, 'Create session');
  await seeHeading(host, 'Capped rate');
  const setUp = () => server.host('GET', `${new URL(host.url()).pathname.replace('/host', '')}/setup`);
  const first = await setUp();
  expect(first).toMatchObject({
    scenario: { demand: { family: 'mixture' } },
    stages: [{ rounds: 1 }, { rate: { max: 50 } }],
  });

  await follow(host, 'Sessions');
  await host
    .getByRole('listitem')
    .filter({ hasText: 'Capped rate' })
    .getByRole('link', { name: 'Run again' })
    .click();
  await press(host, 'Create session');
  await seeHeading(host, 'Capped rate');
  expect(await setUp()).toEqual(first);
});

test('with 500 tables, the console counts the hold-ups, finds one table and moves it on', async () => {
  const { id, code } = await createSession({ seating: 'railroad-vs-bot' });
  for (let batch = 0; batch < 10; batch++) {
    await Promise.all(
      Array.from({ length: 50 }, (_, index) =>
        server.call('POST', '/join', undefined, { code, name: `Student ${1000 + 50 * batch + index}` }),
      ),
    );
  }
  await server.host('POST', `/sessions/${id}/start`);
  const host = await browser.openAsHost(`/host/sessions/${id}`);
  await see(host, '500 waiting on someone offline');
  expect(await cellsOf(host, 'Tables')).toHaveLength(25);
  await host.getByLabel('Find a table or name').fill('student 1321');
  await press(host, /^Open table/);
  await press(host, 'Let bots finish this round');
  await see(host, '499 waiting on someone offline');
  expect((await cellsOf(host, 'Tables'))[0][3]).toContain('Deal: 17 bogies');
});
