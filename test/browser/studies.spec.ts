import { createRandom, PRESETS, standardNormal } from '@raildeal/model';
import readWorkbook from 'read-excel-file/node';
import { useBrowser } from '../support/browser.js';
import { useServer } from '../support/server.js';
import { cellsOf, field, follow, press, see, seeHeading } from './steps.js';
import {
  downloaded,
  DRAFT,
  hurry,
  openView,
  pathOf,
  pin,
  saved,
  seeReserved,
  settled,
  studiesOn,
  unfold,
  upload,
} from './study-steps.js';

const server = useServer();
const browser = useBrowser(server);
const { open, stored } = studiesOn(server, browser);

const contractsSheet = async (page) =>
  (await readWorkbook(await downloaded(page, 'Workbook (xlsx)'))).find(({ sheet }) => sheet === 'Contracts')!
    .data;

test('a semicolon, decimal-comma file with a title row becomes a fit, an optimal contract, a comparison and an export, and the study is unchanged after a restart', async () => {
  const random = createRandom('browser test');
  const volumes = Array.from(
    { length: 360 },
    () => Math.round(10 * Math.exp(12.756 + 0.488 * standardNormal(random))) / 10,
  );
  const rows = volumes.map((volume, day) => {
    const date = new Date(Date.UTC(2025, 0, 1 + day))
      .toISOString()
      .slice(0, 10)
      .split('-')
      .reverse()
      .join('.');
    return `${date};${volume.toLocaleString('de-DE')}`;
  });
  const page = await hurry(await browser.openAsHost('/studies'));
  await press(page, 'New study');
  await see(page, 'Drop a file');
  await upload(page, 'diesel.csv', ['Synthetic diesel volumes;', 'Datum;Menge', ...rows].join('\r\n'));
  await seeHeading(page, 'Lognormal fits best');
  await press(page, 'Use the lognormal fit');
  await press(page, 'Fill in the example’s figures');
  await press(page, 'Price this demand');
  await seeHeading(page, 'On the table: the quote');
  await settled(page);
  await field(page, 'Reservation fee').fill('1000');
  await field(page, 'Freight rate').fill('0.3169');
  await field(page, /^Cap/).fill('60');
  await pin(page, 'Today', 'What we charge now');
  await press(page, 'Try the optimum');
  await pin(page, 'Optimum');
  await saved(page);
  await settled(page);

  const path = pathOf(page);
  const study = await stored(path);
  const { optimal } = await server.host('POST', '/analysis/design', { scenario: study.scenario });
  const today = await server.host('POST', '/analysis/response', {
    scenario: study.scenario,
    contract: DRAFT.contract,
  });
  expect(study.history.values).toEqual(volumes);
  expect(study.scenario.demand.mu).toBeCloseTo(
    volumes.reduce((sum, volume) => sum + Math.log(volume), 0) / 360,
    8,
  );
  expect(study.contract).toEqual({ fee: optimal.fee, rate: optimal.rate });
  const comparison = await cellsOf(page, 'Contracts side by side');
  const profits = [optimal, today, optimal].map(
    ({ railroadProfit }) => `${Math.round(railroadProfit).toLocaleString('en-US')}\u00a0THB`,
  );
  expect(comparison).toContainEqual(['Profit per day', ...profits]);

  await press(page, 'Export');
  const data = await contractsSheet(page);
  expect(data.at(-1)!.slice(0, 4)).toEqual(['Optimum', optimal.fee, optimal.rate, optimal.bogies]);
  const exported = await downloaded(page, 'The study (JSON)');
  expect(JSON.parse(exported.toString())).toEqual(study);

  await server.restart();
  await page.reload();
  await see(page, 'earns the railroad most');
  await settled(page);
  expect(await cellsOf(page, 'Contracts side by side')).toEqual(comparison);
  expect(await stored(path)).toEqual(study);

  await follow(page, 'Studies');
  await seeHeading(page, 'Studies');
  await upload(page, 'study.json', exported);
  await seeHeading(page, 'The contract map');
  expect(pathOf(page)).not.toBe(path);
  expect(await stored(pathOf(page))).toEqual(study);
});

test('a history on another scale must be given its own tanks and rates', async () => {
  const { page, path } = await open('demand');
  await press(page, 'Paste cells');
  await field(page, 'Cells from').fill(
    Array.from({ length: 60 }, (_, day) => 20 + ((day * 8) % 21)).join('\n'),
  );
  await press(page, 'Read them');
  await press(page, 'Use the history as it is');
  await press(page, 'Price this demand');
  expect(await field(page, 'Truck rate').inputValue()).toBe('');
  for (const [name, value] of Object.entries({
    'Truck rate': '4',
    'Cost of a bogie': '1',
    'Cost of a haul': '2,5',
  }))
    await field(page, name).fill(value);
  await press(page, 'Price this demand');
  await seeReserved(page, '\\d+');
  await saved(page);
  expect((await stored(path)).scenario).toMatchObject({
    tankCapacity: 3,
    haulCost: 2.5,
    rate: { max: 4, step: 0.001 },
  });
});

test('everything follows the sliders and the map, and a price cap stays put', async () => {
  const { page, path } = await open('price', { contract: { fee: 0.88, rate: 0.4479 } });
  await seeReserved(page, 17);
  await page.getByText('Move the scenario’s figures').click();
  await page.getByRole('slider', { name: 'Truck rate' }).fill('0.485');
  await seeReserved(page, 11);
  await page.getByRole('img', { name: /Profit peaks/ }).click({ position: { x: 200, y: 150 } });
  await saved(page);
  const { contract, scenario } = await stored(path);
  expect(contract.fee).toBeGreaterThan(500);
  await seeReserved(page, (await server.host('POST', '/analysis/response', { scenario, contract })).bogies);

  const capped = await open('price', { scenario: 'thai-diesel-rate-capped' });
  await capped.page.getByText('Move the scenario’s figures').click();
  for (const rate of ['0.38', 'x', '0.5']) await field(capped.page, 'Truck rate').fill(rate);
  await saved(capped.page);
  expect((await stored(capped.path)).scenario).toMatchObject({ truckRate: 0.5, rate: { max: 0.38 } });
});

test('a file in another unit, or on another scale, is not priced per litre without a word', async () => {
  const scenario = { ...PRESETS['thai-diesel-both'].scenario, tankCapacity: 30_000, truckRate: 0.52 };
  const { page } = await open('demand', { scenario });
  await upload(page, 'kg.csv', 'Weight (kg)\n380000\n295000\n441000\n352000\n');
  await press(page, 'Use the history as it is');
  await see(page, 'unit is kg, but the tank capacity and the rates were given per litre');
  await press(page, 'Close');
  await press(page, 'Choose another file');
  await upload(page, 'tonnes.csv', 'Tonnes\n380\n295\n441\n352\n');
  await press(page, 'Use the history as it is');
  await see(page, 'does not suit 60 tanks of 30,000');
});

test('long work shows progress, can be cancelled, and runs again, and a fall in profit is not called a loss', async () => {
  const risk = { runs: 64_000, rateVolatility: 0.1, truckRateVolatility: 0.1 };
  const { page } = await open('risk', { settings: { risk } });
  await page.locator('progress[value]').waitFor();
  await press(page, 'Cancel the simulation');
  await see(page, 'You cancelled the simulation');
  expect(await page.getByText('9 times in 10').count()).toBe(0);
  await page.getByText('change the runs').click();
  await field(page, 'Runs').fill('50');
  await see(page, 'From 50 runs');
  expect(await cellsOf(page, 'What each doubt costs')).toContainEqual([
    'Any of these together',
    '36,826',
    '−4,879',
  ]);
});

test('hostile text stays text in the page, an SVG file and the workbook', async () => {
  const hostile = '=1+1</text><script>alert(1)</script>&';
  const { page } = await open('compare', {
    name: hostile,
    pins: [{ ...DRAFT, name: hostile, notes: hostile }],
  });
  await seeHeading(page, hostile);
  const svg = (
    await downloaded(page, 'Save as SVG', page.getByRole('region', { name: 'Comparison' }))
  ).toString();
  const parsed = await page.evaluate((text) => {
    const file = new DOMParser().parseFromString(text, 'image/svg+xml');
    return {
      foreign: file.querySelectorAll('script, parsererror').length,
      texts: [...file.querySelectorAll('text')].map((node) => node.textContent),
    };
  }, svg);
  expect(parsed).toEqual({ foreign: 0, texts: expect.arrayContaining([hostile]) });
  await press(page, 'Export');
  const data = await contractsSheet(page);
  expect([data.at(-1)![0], data.at(-1)!.at(-1)]).toEqual([hostile, hostile]);
});

test('the fullest summary prints on one A4 and one Letter page', async () => {
  const words = (length: number) => 'Wide words matter '.repeat(250).slice(0, length).trim();
  const { page } = await open('summary', {
    name: words(80),
    notes: words(4000),
    pins: Array(12).fill({ ...DRAFT, name: words(80) }),
    shippers: [{ probability: 1, truckRate: 0.45 }, { probability: 1 }],
    history: {
      source: words(200),
      values: Array.from({ length: 60 }, (_, day) => 300_000 + 9000 * (day % 11)),
    },
    baseline: { ...DRAFT.contract, bogies: 9 },
  });
  await see(page, 'Not knowing which');
  await settled(page);
  for (const format of ['A4', 'Letter']) {
    expect((await page.pdf({ format })).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
  }
});

test.each([
  ['no demand', { demand: { family: 'constant', value: 0 } }, [0, 0, 0]],
  [
    'constant demand and one bogie',
    { demand: { family: 'constant', value: 40_000 }, maxBogies: 1, days: 1 },
    [40_000],
  ],
  [
    'no deal at fixed prices',
    { bogieCost: 1e6, minSaving: 1e9, fee: { min: 5, max: 5 }, rate: { min: 0.6, max: 0.6 } },
    [1, 5, 9],
  ],
])('every view and the workbook cope with %s', async (_, changes, values) => {
  const scenario = { ...PRESETS['thai-diesel-both'].scenario, ...changes };
  const { page, path } = await open('price', {
    scenario,
    history: { source: 'Made up', values: Array(60).fill(values).flat() },
    pins: [{ ...DRAFT, scenario }],
    shippers: [{ probability: 1 }],
    baseline: { fee: 1, rate: 0.1, bogies: 1 },
    settings: { shading: 'worst' },
  });
  await page.getByText('Move the scenario’s figures').click();
  for (const view of ['Quote', 'What if', 'Present', 'Inputs']) {
    await openView(page, view);
    for (const title of await page.locator('.fold:not([open]) > summary h2').allInnerTexts())
      await unfold(page, title);
    await settled(page);
    expect(await page.locator('main').innerHTML()).not.toMatch(/NaN|Infinity|undefined|Run again/);
  }
  await openView(page, 'Present');
  await follow(page, 'For the customer');
  expect(await page.getByRole('article').innerHTML()).not.toMatch(/NaN|Infinity|undefined/);
  expect((await server.request('GET', `${path}/export.xlsx`, server.hostKey)).status).toBe(200);
});

test('"Play this" makes a session on the study’s scenario', async () => {
  const { page, path } = await open('price', { scenario: 'thai-diesel-seven-bogies' });
  await follow(page, 'Play this');
  await press(page, 'Create session');
  await page.waitForURL(/\/host\/sessions\//);
  const setup = await server.host('GET', `/sessions/${page.url().split('/').at(-1)}/setup`);
  expect(setup).toMatchObject({ name: 'Diesel', scenario: (await stored(path)).scenario });
});
