import { createRandom, drawDays } from '@raildeal/model';
import fc from 'fast-check';
import { fitFile } from '../index.js';
import { bytesOf } from '../testing/files.js';
import { groupBy } from './groups.js';

/** 2018 starts on a Monday, so 1,820 days are whole weeks, and 1,826 are five whole years. */
function historyOf(seed, length) {
  return drawDays({ family: 'gamma', shape: 4, scale: 500 }, length, createRandom(seed)).map((draw, day) => {
    const date = new Date(Date.UTC(2018, 0, 1 + day));
    const isIdle = day % 9 === (seed % 7) + 1 && day < length - 1;
    const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
    return {
      day,
      year,
      month,
      iso: date.toISOString().slice(0, 10),
      value: isIdle ? 0 : Math.ceil(draw) + 1,
    };
  });
}

const sum = (days) => days.reduce((total, { value }) => total + value, 0);
const lines = (...rows) => rows.flat().join('\n');
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const monthName = ({ month }) => MONTHS[month];
const periods = (days, keyOf) => [...groupBy(days, keyOf)];
const totals = (head, keyOf) => (days) =>
  lines(
    head,
    periods(days, keyOf).map(([key, within]) => `${key},${sum(within)}`),
  );
const byDay = (head, rowsOf) => (days) => lines(head, days.flatMap(rowsOf));
const third = ({ value }) => Math.floor(value / 3);
const depots = (day) => [`${day.iso},North,${third(day)}`, `${day.iso},South,${day.value - third(day)}`];
const TOTALS = { periodValue: 'total' };

const WEEKLY = {
  'ISO weeks': totals('Week,Tonnes', ({ day }) => {
    const thursday = new Date(Date.UTC(2018, 0, 4 + day - (day % 7)));
    const year = thursday.getUTCFullYear();
    return `${year}-W${1 + Math.floor((thursday.getTime() - Date.UTC(year, 0, 1)) / (7 * 864e5))}`;
  }),
  'weeks by their last day': totals('Week ending,Tonnes', ({ day }) =>
    new Date(Date.UTC(2018, 0, 7 + day - (day % 7))).toISOString().slice(0, 10),
  ),
  'numbered weeks': totals('Week,Tonnes', ({ day }) => 1 + Math.floor(day / 7)),
};

const SHAPES = {
  days: [byDay('Date,Tonnes', ({ iso, value }) => `${iso},${value}`), {}],
  thousands: [byDay("Date,Tonnes ('000)", ({ iso, value }) => `${iso},${value / 1000}`), {}],
  'wagon counts': [byDay('Date,Wagons', ({ iso, value }) => `${iso},${value}`), {}],
  'named months': [totals('Month,Tonnes', (day) => `${monthName(day)} ${day.year}`), TOTALS],
  'numbered months': [totals('Month,Tonnes', ({ iso }) => iso.slice(0, 7)), TOTALS],
  'year and month': [totals('Year,Month,Tonnes', ({ year, month }) => `${year},${month + 1}`), TOTALS],
  'first days of months': [totals('Date,Tonnes', ({ year, month }) => `${month + 1}/1/${year}`), TOTALS],
  quarters: [totals('Quarter,Tonnes', ({ year, month }) => `${year}Q${1 + Math.floor(month / 3)}`), TOTALS],
  years: [totals('Year,Tonnes', ({ year }) => year), TOTALS],
  'monthly rates': [
    (days) =>
      lines(
        'Month,Flow (1000 t/d)',
        periods(days, ({ iso }) => iso.slice(0, 7)).map(
          ([key, within]) => `${key},${sum(within) / within.length / 1000}`,
        ),
      ),
    {},
  ],
  'years across': [
    (days) => {
      const years = periods(days, ({ year }) => year);
      return lines(
        `Product,${years.map(([year]) => year)}`,
        `Diesel,${years.map(([, within]) => sum(within))}`,
        'Cement,9,8,7,9,8',
      );
    },
    { ...TOTALS, where: ['Product:Diesel'] },
  ],
  'years down and months across': [
    (days) =>
      lines(
        `Year,${[...new Set(days.map(monthName))]},Total`,
        periods(days, ({ year }) => year).map(
          ([year, within]) =>
            `${year},${periods(within, ({ month }) => month).map(([, each]) => sum(each))},${sum(within)}`,
        ),
      ),
    TOTALS,
  ],
  'one route of two': [
    byDay('Date,Route,Tonnes', ({ iso, value, day }) => [
      `${iso},North,${value}`,
      `${iso},South,${day % 50}`,
    ]),
    { where: ['Route:North'] },
  ],
  'both routes': [byDay('Date,Route,Tonnes', depots), { where: ['Route:North', 'Route:South'] }],
  subtotals: [
    byDay('Date,Depot,Tonnes', (day) => [...depots(day), `${day.iso},Kingdom,${day.value}`]),
    { where: ['Depot:*'] },
  ],
  'pasted twice': [
    (days) => byDay('Date,Tonnes', ({ iso, value }) => `${iso},${value}`)([...days, ...days.slice(100, 400)]),
    { duplicates: 'drop' },
  ],
  'waybills with reversals and gaps': [
    byDay('Date,Waybill,Tonnes', (day) =>
      day.value === 0
        ? []
        : [third(day), day.value - third(day), 777, -777].map(
            (value, at) => `${day.iso},A${3 * day.day + Math.min(at, 2)},${value}`,
          ),
    ),
    { missing: 'zero' },
  ],
  'a running total': [
    (days) => {
      let soFar = 0;
      return byDay(
        'Date,Tonnes YTD',
        ({ iso, value }) => `${iso},${(soFar = (iso.endsWith('01-01') ? 0 : soFar) + value)}`,
      )(days);
    },
    { cumulative: true },
  ],
  'an old level and a sentinel': [
    (days) =>
      lines(
        'Date,Tonnes',
        '2017-12-31,5',
        days.map(({ iso, value }) => `${iso},${value}`),
        '2023-01-01,999999',
      ),
    { from: '2018-01-01', exclude: [1829] },
  ],
};

const SEEDS = fc.sample(fc.nat(1e6), { seed: 13, numRuns: 3 });
const [YEARS, WEEKS] = [1826, 1820].map((length) => SEEDS.map((seed) => historyOf(seed, length)));

it.each([
  ...Object.entries(SHAPES).map(([name, [write, options]]) => [name, write, options, YEARS]),
  ...Object.entries(WEEKLY).map(([name, write]) => [name, write, TOTALS, WEEKS]),
])('a history written as %s gives its daily mean back', (_, write, options, histories) => {
  for (const days of histories) {
    const { mean, fits } = fitFile(bytesOf(write(days)), options);
    expect(mean).toBeCloseTo(sum(days) / days.length, 6);
    expect(fits[0].mean / mean).toBeCloseTo(1, 1);
  }
});
