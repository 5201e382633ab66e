import { rowSample } from '../../libs/tabular/src/testing/row-samples.js';
import { useBrowser } from '../support/browser.js';
import { useServer } from '../support/server.js';
import { field, press, see, seeHeading } from './steps.js';
import { saved, studiesOn, upload } from './study-steps.js';

const server = useServer();
const browser = useBrowser(server);
const { open, stored } = studiesOn(server, browser);

const AS_TOTALS = [/^The whole \w+’s total/, 'Uneven: 30%'];
const tick = (name) => (page) => page.getByRole('checkbox', { name }).check();
const strikeOutRow4 = async (page) => {
  await page.getByText('Choose the dates, or strike out rows').click();
  await press(page, 'Strike out row 4');
};

async function answer(page, name, answers) {
  await upload(page, `${name}.csv`, rowSample(name));
  for (const each of answers) await (typeof each === 'function' ? each(page) : press(page, each));
}

async function priceIt(page) {
  for (const [name, value] of [
    ['Truck rate', '400'],
    ['Cost of a bogie', '10'],
    ['Cost of a haul', '25'],
  ]) {
    expect(await field(page, name).inputValue()).toBe('');
    await field(page, name).fill(value);
  }
  await press(page, 'Price this demand');
  await page.waitForURL((url) => !url.pathname.endsWith('/demand'));
  await saved(page);
}

test('each file whose rows are easy to misread comes to its daily mean, one question at a time', async () => {
  const { page } = await open('demand');
  for (const [name, answers, mean] of [
    ['monthly-names', AS_TOTALS, '1,001 t'],
    ['monthly-yyyy-mm', AS_TOTALS, '1,001 t'],
    ['monthly-year-month-columns', AS_TOTALS, '1,001 t'],
    ['monthly-us-first', [/^Months: /, ...AS_TOTALS], '1,000 t'],
    ['weekly-iso', AS_TOTALS, '100 carloads'],
    ['weekly-numbers', AS_TOTALS, '100 carloads'],
    ['weekly-dates', AS_TOTALS, '100 carloads'],
    ['years-down', AS_TOTALS, '100 t'],
    ['years-across', AS_TOTALS, '100 units'],
    ['monthly-rate', ['Steady: 15%'], '84,917 m³'],
    ['thousands', [], '400,000 litres'],
    ['two-routes-alternate', [tick('Cement'), 'Use Cement', /^No service/], '900 t'],
    ['two-routes', [tick('North'), tick('South'), 'Add up these 2'], '1,000 t'],
    ['subtotals', [/^All: /], '100 t'],
    ['duplicate-rows', [/^Pasted twice/], '100 t'],
    ['returns', [], '100 t'],
    ['waybills-gaps', [/^No demand/], '40 t'],
    ['level-shift', ['Use only the dates from 7 March 2024'], '200 t'],
    ['sentinel', [strikeOutRow4], '100 t'],
    ['wagon-counts', [], '6.71 wagons'],
    ['target-total', [/^Target: all loads/], '100 loads'],
    ['cumulative', [/^A running total/], '100 t'],
  ]) {
    await answer(page, name, answers);
    await see(page, `Demand averages ${mean} a day`);
    expect(await page.getByRole('group', { name: 'A question about the file' }).count()).toBe(0);
    await press(page, 'Choose another file');
  }
});

test('a study keeps what was chosen, and counts of wagons get a tank of 1', async () => {
  const { page, path } = await open('demand');
  await answer(page, 'weekly-iso', [
    /^Already per day/,
    'Steady: 15%',
    'Undo the last choice',
    'Undo the last choice',
    ...AS_TOTALS,
  ]);
  await press(page, 'Use this demand');
  await priceIt(page);
  const { scenario, history } = await stored(path);
  expect(scenario).toMatchObject({
    tankCapacity: 1,
    unit: 'carload',
    demand: { family: 'negative-binomial', mean: 100 },
  });
  expect(history).toMatchObject({
    period: 'week',
    spread: 0.3,
    wholeLoads: true,
    values: [100, 90, 110, 120, 80, 100],
  });

  await page.goto(page.url().replace(/\/[\w-]+$/, '/demand'));
  await see(page, '6 weeks of carloads, 1 January 2024 to 11 February 2024');
  await see(page, "Each row is a week's total");
  await see(page, 'It was supplied, not measured');
  await seeHeading(page, 'A day’s demand, from the averages and your spread');
});

test('a file that suits the example’s tanks still gets none of its money unasked', async () => {
  const { page } = await open('demand');
  await answer(page, 'thousands', ['Use the history as it is']);
  expect(await field(page, 'Truck rate').inputValue()).toBe('');
  await press(page, 'Fill in the example’s figures');
  expect(await field(page, 'Truck rate').inputValue()).toBe('0.49');
});
