import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { DESKTOP, PHONE, useBrowser } from '../support/browser.js';
import { useServer } from '../support/server.js';
import {
  button,
  cellsOf,
  field,
  follow,
  offer,
  practise,
  press,
  ready,
  reserve,
  see,
  seeHeading,
  tick,
} from './steps.js';

const server = useServer();
const browser = useBrowser(server);

test('numbers are read and shown in the reader’s locale', async () => {
  const page = await practise(browser, 'railroad', { ...PHONE, locale: 'de-DE' });
  await field(page, 'Reservation fee').fill('1.000');
  await see(page, 'Read as 1000.');
  await offer(page, undefined, '0,3169');
  expect((await cellsOf(page, 'Both sides’ money'))[2][1]).toBe('150.095,66');
});

test('a price that cannot be offered is explained and not sent, and the paper’s gets 16 bogies at 150,095.66 a day', async () => {
  const page = await practise(browser, 'railroad');
  for (const [rate, reason] of [
    ['0.5', 'The most allowed is 0.49.'],
    ['-1', 'The least allowed is 0.'],
    ['0.31694', 'The nearest is 0.3169.'],
    ['cheap', 'Type a number'],
  ]) {
    await offer(page, '1000', rate);
    await see(page, reason);
  }
  await offer(page, '1000', '0.3169');
  await seeHeading(page, 'Deal: 16 bogies reserved');
  expect((await cellsOf(page, 'Both sides’ money'))[2].slice(0, 2)).toEqual(['Shipper’s cost', '150,095.66']);
  expect(await page.getByText('This round’s moves').count()).toBe(0);
});

test('a double tap makes one move', async () => {
  const page = await practise(browser, 'railroad', DESKTOP);
  await offer(page, '1000', '0.3169');
  await press(page, 'Next round');
  await button(page, 'Send offer').hover();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await offer(page, '600', '0.41');
  await see(page, 'fee 600 THB');
  await see(page, 'Round 2 of 3');
});

test('a whole game can be played by keyboard, and each turn is announced', async () => {
  const page = await browser.open('/');
  const tabTo = async (target) => {
    await target.waitFor();
    for (
      let presses = 0;
      !(await target.evaluate((element) => element === document.activeElement));
      presses++
    ) {
      expect(presses).toBeLessThan(30);
      await page.keyboard.press('Tab');
    }
  };
  const enter = async (name) => {
    await tabTo(button(page, name));
    await page.keyboard.press('Enter');
  };
  const announced = (name) => page.locator('[aria-live]').getByRole('heading', { name }).waitFor();

  await enter(/^Play the railroad/);
  await enter('Start round 1');
  for (let round = 1; round <= 3; round++) {
    await announced('Your turn: make an offer');
    await tabTo(field(page, 'Reservation fee'));
    await page.keyboard.type('20');
    await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowRight');
    await enter('Send offer');
    await announced('Deal: 6 wagons reserved');
    await enter(round < 3 ? 'Next round' : 'See your debrief');
  }
  await announced('Game over');
  expect((await cellsOf(page, 'Your rounds')).map((row) => row[1])).toEqual(['21', '21', '21']);
  await see(page, 'Your best round as the railroad earned 89% of the optimum');
  await enter('Play the shipper');
  await seeHeading(page, 'You are the shipper');
});

test('a move made offline is sent once the connection is back', async () => {
  browser.provoke(/ERR_INTERNET_DISCONNECTED/);
  const page = await practise(browser, 'railroad');
  await page.context().setOffline(true);
  await see(page, 'You are offline');
  await offer(page, '1000', '0.3169');
  await see(page, 'Sending…');
  await page.context().setOffline(false);
  await seeHeading(page, 'Deal: 16 bogies reserved');
  expect(await page.getByText('You are offline').count()).toBe(0);
});

test('a new tab finds its way back from the home page, and the advice is the best response', async () => {
  const first = await practise(browser, 'shipper');
  await reserve(first, 17);
  await ready(first);
  await see(first, 'Round 2 of 3');
  const page = await first.context().newPage();
  await first.close();
  await page.goto('/');
  await follow(page, 'Continue');
  for (const round of [2, 3]) {
    await see(page, `Round ${round} of 3`);
    await see(page, 'The cheapest choice is 17 bogies');
    await press(page, 'Reserve 17');
    await ready(page);
  }
  expect((await cellsOf(page, 'Your rounds')).map((row) => row[3])).toEqual([
    '17 (17)',
    '17 (17)',
    '17 (17)',
  ]);
  await see(page, 'You reserved the best number in 3 of 3 rounds');
});

test('a student’s first load is under 170 kB compressed, with neither zod nor jstat', async () => {
  const page = await practise(browser, 'shipper');
  const paths: string[] = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname),
  );
  const files = ['/index.html', ...new Set(paths.filter((path) => path.startsWith('/assets/')))].map((path) =>
    readFileSync(`dist/web${path}`),
  );
  expect(files.length).toBeGreaterThan(2);
  expect(files.reduce((bytes, file) => bytes + gzipSync(file).length, 0)).toBeLessThan(170_000);
  expect(files.some((file) => /ZodError|gammaln/.test(file.toString()))).toBe(false);
});

test('the host can turn practice off', async () => {
  const host = await browser.openAsHost('/host/settings');
  await host.getByRole('checkbox', { name: 'Let anyone practise' }).click();
  await host.getByRole('checkbox', { checked: false }).waitFor();
  const visitor = await browser.open('/');
  await see(visitor, 'The host has turned practice off');
  expect(await button(visitor, /^Play the/).count()).toBe(0);
  await tick(host, 'Let anyone practise');
});
