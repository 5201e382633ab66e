import { outcomeOf, PRESETS, tabulate } from '@raildeal/model';
import { useBrowser } from '../support/browser.js';
import { useServer } from '../support/server.js';
import {
  button,
  bySeat,
  cellsOf,
  field,
  join,
  offer,
  press,
  ready,
  reserve,
  see,
  seeHeading,
} from './steps.js';

const server = useServer();
const browser = useBrowser(server);

async function seatTwo(settings = {}) {
  const { id, code } = await server.host('POST', '/sessions', {
    scenario: 'thai-diesel-both',
    seating: 'pairs',
    rounds: 3,
    ...settings,
  });
  const pages = [await join(browser, code, 'First'), await join(browser, code, 'Second')];
  await server.host('POST', `/sessions/${id}/start`);
  const [railroad, shipper] = await bySeat(pages, 1);
  return { id, railroad, shipper };
}

test('three rounds between two browsers survive a counter-offer, a reload and a killed server', async () => {
  browser.provoke(/ERR_CONNECTION_(REFUSED|RESET)|ERR_EMPTY_RESPONSE|WebSocket connection/);
  const { id, railroad, shipper } = await seatTwo({ maxOffers: 3 });

  await offer(railroad, '2000', '0.4');
  await press(shipper, 'Counter');
  await offer(shipper, '1000', '0.3169');
  await press(railroad, 'Accept');
  await see(shipper, 'The railroad accepted your prices');
  await reserve(shipper, 16);
  await ready(railroad, shipper);

  await offer(railroad, '1102.19', '0.38');
  await see(shipper, '1,102.19');
  await field(shipper, 'Bogies to reserve').fill('11');
  await shipper.reload();
  await see(shipper, 'Round 2 of 3');
  expect(await field(shipper, 'Bogies to reserve').inputValue()).toBe('11');
  await reserve(shipper, 12);
  await ready(railroad, shipper);

  await offer(railroad, '0.88', '0.4479');
  await see(shipper, '0.4479');
  await server.kill('SIGKILL');
  await see(shipper, 'You are offline');
  await reserve(shipper, 17);
  await server.start();
  await seeHeading(railroad, 'Deal: 17 bogies reserved');
  await ready(railroad, shipper);

  await see(railroad, 'left on the table');
  expect((await cellsOf(railroad, 'Your rounds')).map((row) => row.slice(1))).toEqual([
    ['1,000', '0.3169', '16 (16)', '41,706'],
    ['1,102.19', '0.38', '12 (12)', '60,079'],
    ['0.88', '0.4479', '17 (17)', '74,130'],
  ]);
  expect((await cellsOf(shipper, 'Your rounds')).map((row) => row[4])).toEqual(['41,228', '17,947', '9,010']);
  const market = tabulate(PRESETS['thai-diesel-both'].scenario);
  const { rounds } = await server.host('GET', `/sessions/${id}/results`);
  expect(rounds.map(({ bogies }) => bogies)).toEqual([16, 12, 17]);
  for (const round of rounds) expect(outcomeOf(market, round)).toMatchObject(round.expected);
});

test('help that is off is not shown, and neither are hidden costs', async () => {
  const { railroad, shipper } = await seatTwo({ help: 'none', showCosts: false });
  await offer(railroad, '1000', '0.3169');
  expect(await field(shipper, 'Bogies to reserve').inputValue()).toBe('');
  await field(shipper, 'Bogies to reserve').fill('10');
  await press(shipper, 'Briefing');
  await see(shipper, 'One tank holds');
  expect(await shipper.locator('body').innerText()).not.toMatch(
    /Proposition|Expected cost|expect to save|costs the railroad/,
  );
  await press(shipper, 'Close');
  await press(shipper, 'Reserve 10');
  expect((await cellsOf(shipper, 'Both sides’ money')).map(([label]) => label)).toEqual([
    'Shipper’s saving',
    'Shipper’s cost',
    'Cost by truck alone',
  ]);
});

test('a reload and a pause keep what was typed, and the pause holds the move until play resumes', async () => {
  const { id, railroad, shipper } = await seatTwo({ turnSeconds: 600 });
  await field(railroad, 'Reservation fee').fill('1234');
  await railroad.reload();
  expect(await field(railroad, 'Freight rate').inputValue()).toBe('');
  await server.host('POST', `/sessions/${id}/commands`, { type: 'pause' });
  await seeHeading(railroad, 'Paused by the host');
  expect(await button(railroad, 'Send offer').isDisabled()).toBe(true);
  await server.host('POST', `/sessions/${id}/commands`, { type: 'resume' });
  await offer(railroad, undefined, '0.3');
  await see(shipper, '1,234');
});

test('two tabs of one browser hold two seats, and opening the link takes none', async () => {
  const { id, code } = await server.host('POST', '/sessions', {
    scenario: 'thai-diesel',
    seating: 'pairs',
    rounds: 1,
  });
  const first = await join(browser, code.toLowerCase(), 'Same name');
  await seeHeading(first, 'Waiting for the host');
  const second = await first.context().newPage();
  await second.goto(`/join/${code}`);
  await see(second, 'You already have a seat here');
  expect((await server.host('GET', `/sessions/${id}`)).playerCount).toBe(1);
  await field(second, 'Your name').fill('Same name');
  await press(second, 'Join');
  await seeHeading(second, 'Waiting for the host');
  await server.host('POST', `/sessions/${id}/start`);
  await Promise.all([first.reload(), second.reload()]);
  const [railroad, shipper] = await bySeat([first, second], 1);
  await see(railroad, 'You are the railroad');
  await see(shipper, 'You are the shipper');
});

test('a wrong code is refused beside its field', async () => {
  browser.provoke(/status of 404/);
  const page = await browser.open('/');
  await field(page, 'Session code').fill('XXXXXX');
  await field(page, 'Your name').fill('Lost');
  await press(page, 'Join');
  await page.locator('.field-error').waitFor();
  expect(await field(page, 'Session code').getAttribute('aria-invalid')).toBe('true');
});
