import { drawDays, createRandom, PRESETS } from '@raildeal/model';
import { useBrowser } from '../support/browser.js';
import { useServer } from '../support/server.js';
import { cellsOf, field, follow, press, see, seeHeading } from './steps.js';
import { giveToday, openView, saved, settled, studiesOn } from './study-steps.js';

const server = useServer();
const browser = useBrowser(server);
const { open, stored } = studiesOn(server, browser);

const BOTH = PRESETS['thai-diesel-both'].scenario;
const whole = (amount: number) => Math.round(amount).toLocaleString('en-US');
const headline = (page) => page.getByRole('region', { name: 'The quote' }).innerText();
const pagesOf = async (page) =>
  (await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g);

test('a history and today’s contract become a quote, its back-test and a sheet that keeps the railroad’s secrets', async () => {
  const history = drawDays(BOTH.demand, 280, createRandom('quote test')).map(Math.round);
  const { page, path } = await open('price', {
    history: { source: 'diesel.csv', values: history },
    followsQuote: true,
  });
  await seeHeading(page, 'What is today’s contract?');
  expect(await field(page, 'Today’s fee').inputValue()).toBe('');
  await giveToday(page, '1500', '0.35', '9');
  await see(page, 'The assumed 0.49 is outside that');
  await see(page, 'more than it does today');
  await page.getByRole('checkbox', { name: 'no worse off' }).check();
  await page.getByText('more than it does today').waitFor({ state: 'detached' });
  await settled(page);
  await saved(page);

  const { scenario, baseline, contract } = await stored(path);
  const today = await server.host('POST', '/analysis/today', { scenario, baseline });
  const asked = { scenario, promisedSaving: today.shipperSaving };
  const { quote } = await server.host('POST', '/analysis/quote', asked);
  expect(contract).toEqual({ fee: quote.fee, rate: quote.rate, cap: quote.cap });
  expect(quote.shipperSaving).toBeGreaterThanOrEqual(today.shipperSaving);
  expect(await headline(page)).toContain(
    `${whole(quote.railroadProfit)}\u00a0THB a day as assumed, and ${whole(quote.worstProfit)} at worst`,
  );
  expect(await headline(page)).toContain('THB per litre of tank capacity');
  expect((await cellsOf(page, 'The quote against today'))[0]).toEqual([
    'Railroad’s profit',
    whole(today.railroadProfit),
    whole(quote.railroadProfit),
    `+${whole(quote.railroadProfit - today.railroadProfit)}`,
  ]);

  await follow(page, 'Will it hold?');
  const { periods } = await server.host('POST', '/analysis/back-test', { ...asked, history });
  expect((await cellsOf(page, 'Back-test')).map((row) => row[4])).toEqual(
    periods.map(({ railroadProfit }) => whole(railroadProfit)),
  );

  await openView(page, 'Present');
  await follow(page, 'For the customer');
  await field(page, 'Customer’s name').fill('<b>น้ำมัน</b> & Co');
  await see(page, 'Terms for');
  expect(await pagesOf(page)).toHaveLength(1);
  const link = await field(page, 'Link for the customer').inputValue();
  const customer = await browser.open(link);
  await seeHeading(customer, 'Terms for <b>น้ำมัน</b> & Co');
  await seeHeading(customer, `expect to save ${whole(quote.shipperSaving)}`);
  expect(await pagesOf(customer)).toHaveLength(1);
  const carried = JSON.parse(Buffer.from(link.split('#')[1], 'base64url').toString());
  expect(Object.keys(carried).sort()).toEqual([
    'bill',
    'billToday',
    'bogies',
    'contract',
    'currency',
    'customer',
    'days',
    'meanDemand',
    'tankCapacity',
    'truckRate',
    'unit',
    'volumes',
  ]);
  expect(await customer.locator('body').innerText()).not.toMatch(
    new RegExp(`profit|\\b(1,500|6,000|${whole(quote.railroadProfit)})\\b`, 'i'),
  );
  expect(
    await customer.evaluate(
      `performance.getEntriesByType('resource').filter(({ name }) => name.includes('/api/'))`,
    ),
  ).toEqual([]);

  await customer.goto(link.slice(0, -9));
  await seeHeading(customer, 'This link does not open an offer');
});

test('the quote follows the doubts and the rules, and leaves a released study’s contract alone', async () => {
  const { page, path } = await open();
  await see(page, '60,240');
  await settled(page);
  expect(await server.host('GET', path)).toMatchObject({ revision: 1, study: { format: 1 } });

  await page.getByText('rule out a cap').click();
  await page.getByRole('checkbox', { name: 'No cap' }).check();
  await see(page, '57,697');
  await page.getByRole('combobox', { name: 'Part loads' }).selectOption('rail-first');
  for (const doubt of ['Trucks may cost', 'Demand may be off', 'ignores sums'])
    await field(page, doubt).fill('0');
  await see(page, 'No doubt costs anything');
  await field(page, 'saves at least').fill('100000');
  await see(page, 'No safe quote');
  await saved(page);
  expect(await stored(path)).toMatchObject({ format: 2, contract: { fee: 1000, rate: 0.3169 } });
});

test('a quote that leaves the shipper next to nothing says so', async () => {
  const scenario = { ...BOTH, demand: { family: 'constant', value: 330_000 } };
  const { page } = await open('price', {
    scenario,
    quote: { doubts: { truckRate: 0, demand: 0, indifference: 0 } },
  });
  await see(page, 'It may not think that worth signing for');
});

test('a long search for a quote shows its progress, and can be cancelled', async () => {
  const scenario = { ...BOTH, tankCapacity: 400, bogieCost: 18, haulCost: 70, maxBogies: 2000 };
  const { page } = await open('price', { scenario, quote: { steps: { rate: 0.000_001 } } });
  await page.locator('progress[value]').waitFor();
  await press(page, 'Cancel the quote');
  await see(page, 'You cancelled the quote');
  expect((await cellsOf(page, 'Expected money'))[0][0]).toMatch(/profit/);
});
