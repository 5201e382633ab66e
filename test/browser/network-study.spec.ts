import { createRandom, distributionOf, SAMPLE_NETWORK } from '@raildeal/model';
import type { Page } from 'playwright-core';
import readWorkbook from 'read-excel-file/node';
import { accessibilityFaults } from '../support/axe.js';
import { PHONE, useBrowser } from '../support/browser.js';
import { useServer } from '../support/server.js';
import { cellsOf, field, press, see, seeHeading } from './steps.js';
import { downloaded, hurry, makeLink, openView, pathOf, saved, upload } from './study-steps.js';

const server = useServer();
const browser = useBrowser(server);

const ROUTES = {
  'Refinery-Riverside': 6,
  'refinery to Highland': 3,
  Eastfield: 1,
  'HBR terminal': 5,
  Uplands: 2,
};
const DAYS = 60;
const numberOf = (text: string) => Number(text.replace(/[^\d.]/g, ''));

/** Synthetic waybills: several a day on the busy routes, and on some days none on the quiet ones. */
function waybills() {
  const random = createRandom('waybills');
  const rows = Array.from({ length: DAYS }, (_, day) =>
    new Date(Date.UTC(2025, 0, day + 1)).toISOString().slice(0, 10),
  ).flatMap((date) =>
    Object.entries(ROUTES).flatMap(([route, usual]) =>
      Array.from({ length: Math.round(usual * 2 * random()) }, () => ({
        date,
        route,
        litres: 20_000 + Math.round(20_000 * random()),
      })),
    ),
  );
  const lines = rows.map(({ date, route, litres }, index) => `WB-${1000 + index},${date},${route},${litres}`);
  const meanOf = (name) =>
    rows.filter(({ route }) => route === name).reduce((sum, { litres }) => sum + litres, 0) / DAYS;
  return {
    csv: ['Waybill,Date,Route,Volume (litres)', ...lines].join('\r\n'),
    means: Object.keys(ROUTES).slice(0, 4).map(meanOf),
  };
}

/** The ways to price, once both are worked out for the network as it now is. */
async function waysOn(page: Page) {
  await page.locator('.stack:not(.stale) > .card').getByText('Recommended').waitFor({ timeout: 100_000 });
  return (await cellsOf(page, 'The ways to price')).map(([title, ...money]) => [
    title.replace(' Recommended', ''),
    ...money.map(numberOf),
  ]);
}

/** A grid of 99 tariffs, where the sample's own has 9,261. */
const STEPS = { fee: 2000, rate: 0.0001 };

async function openSample(view = 'price', changes = {}) {
  const [fee, rate] = ['fee', 'rate'].map((term) => ({ ...SAMPLE_NETWORK[term], step: STEPS[term] }));
  const network = { ...SAMPLE_NETWORK, fee, rate, ...changes };
  const { id } = await server.host('POST', '/studies', { kind: 'network', name: 'Depots', network });
  return browser.openAsHost(`/studies/${id}/${view}`);
}

async function type(page: Page, cell: string, text: string) {
  await field(page, cell).fill(text);
  await field(page, cell).press('Enter');
}

test('the sample and a waybill file give both pricings and a workbook, a smaller fleet moves the answer, and a restart changes nothing', async () => {
  const page = await hurry(await browser.openAsHost('/studies'));
  await press(page, 'New network');
  await seeHeading(page, /illustrative/);
  await openView(page, 'Network');
  const { csv, means } = waybills();
  await upload(page, 'waybills.csv', csv);
  await see(page, 'No lane takes');
  await page.getByRole('combobox', { name: 'Route of Refinery → Harbour' }).selectOption('HBR terminal');
  await see(page, 'No lane takes Uplands.');
  await page.getByRole('button', { name: 'Fill in 4 lanes', disabled: false }).click();
  await saved(page);
  const path = pathOf(page);
  const { study } = await server.host('GET', path);
  expect(study.network.lanes.map(({ demand }, lane) => distributionOf(demand).mean / means[lane])).toEqual(
    means.map(() => expect.closeTo(1, 1)),
  );

  await openView(page, 'Price');
  const before = await waysOn(page);
  expect(before.map(([title]) => title).slice(0, 2)).toEqual([
    'Lane by lane',
    expect.stringMatching(/^One tariff/),
  ]);
  await press(page, 'Export');
  page.setDefaultTimeout(100_000);
  const sheets = await readWorkbook(await downloaded(page, 'Workbook (xlsx)'));
  const rounded = (row) => [row[0], ...row.slice(1, 4).map(Math.round)];
  expect(sheets[0].data.slice(1).map(rounded)).toEqual(before);
  await press(page, 'Close');

  await openView(page, 'Network');
  await type(page, 'Fleet, wagon type 2', '4');
  await page.locator('.short-answers:not(.stale)').getByText('Bogie wagons', { exact: true }).waitFor();
  await openView(page, 'Price');
  const after = await waysOn(page);
  expect(after[0][1]).toBeLessThan(0.9 * before[0][1]);
  await see(page, '4 of 4 Bogie wagons tied up');

  await saved(page);
  const stored = await server.host('GET', path);
  await server.restart();
  await page.reload();
  expect(await waysOn(page)).toEqual(after);
  expect(await server.host('GET', path)).toEqual(stored);
  expect(stored.study).toMatchObject({
    source: 'waybills.csv',
    network: { wagons: [{ fleet: 14 }, { fleet: 4 }] },
  });
}, 300_000);

test('a table takes a paste, names what is wrong, and can be undone', async () => {
  const page = await openSample('network');
  const paste = (cell: string, text: string) =>
    field(page, cell).evaluate((input, cells) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', cells);
      input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  await paste('Capacity, wagon type 1', '21,000\t-3\r\n');
  await see(page, /Row 1, Fleet: must be a whole number .* Nothing was changed/);
  await paste('From, leg 1', 'From\tTo\tkm\r\nRefinery\tRiverside\t250\r\n');
  await see(page, 'no leg reaches “Highland”');
  expect(await field(page, 'To, lane 2').getAttribute('aria-invalid')).toBe('true');
  await saved(page);
  expect((await server.host('GET', pathOf(page))).study.network.legs).toEqual([
    { from: 'Refinery', to: 'Riverside', km: 250 },
  ]);

  await press(page, 'Undo');
  await type(page, 'Truck rate, lane 1', 'dear');
  await see(page, '“dear” is not a number.');
  await saved(page);
  expect((await server.host('GET', pathOf(page))).study.network).toMatchObject({
    legs: SAMPLE_NETWORK.legs,
    lanes: SAMPLE_NETWORK.lanes,
  });
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('a reader prices it on a phone and tries a tariff, and a lane opens as a study that can be played', async () => {
  const page = await openSample();
  const ways = await waysOn(page);
  const reader = await browser.open(await makeLink(page), PHONE);
  expect(await waysOn(reader)).toEqual(ways);
  await press(reader, 'Try your own tariff');
  await reader.getByRole('radio', { name: 'Your tariff', checked: true }).waitFor();
  expect((await waysOn(reader)).at(-1).slice(1)).toEqual(ways[1].slice(1));
  expect(await reader.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
  expect(await accessibilityFaults(reader)).toEqual([]);

  await press(page, 'Close');
  const [, wagon, ...terms] = (await cellsOf(page, 'Each lane’s quote'))[1];
  await page.getByRole('button', { name: 'Open', exact: true }).nth(1).click();
  await press(page, 'Open as a study');
  await seeHeading(page, `Refinery → Highland, ${wagon}`);
  await page.getByRole('link', { name: 'Play this' }).waitFor();
  const { scenario, contract } = (await server.host('GET', pathOf(page))).study;
  expect([contract.fee, contract.rate, contract.cap]).toEqual(terms.slice(0, 3).map(numberOf));
  expect(
    await server.host('POST', '/sessions', { name: 'Highland', scenario, seating: 'pairs', rounds: 4 }),
  ).toHaveProperty('id');
});

test('a long search can be cancelled and run again, while the lanes’ quotes stay', async () => {
  const page = await openSample('price', { fee: { step: 1 }, rate: { step: 0.00001 } });
  await press(page, 'Cancel the single tariff');
  await see(page, 'You cancelled the single tariff.');
  expect(await cellsOf(page, 'Each lane’s quote')).toHaveLength(4);
  await press(page, 'Run again');
  await page.getByRole('progressbar', { name: 'Working out the single tariff' }).waitFor();
});
