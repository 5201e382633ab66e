import { createRandom, drawDays, tabulate, parseScenario } from '@raildeal/model';
import { fitFile, previewHistory } from '../index.js';
import { bytesOf, read, refusalOf, valuesOf } from '../testing/files.js';
import { rowSample } from '../testing/row-samples.js';

const fit = (file, options = {}) => fitFile(bytesOf(file), options);
const preview = (file, options = {}) => previewHistory(bytesOf(file), options);
const TOTALS = { periodValue: 'total' };
const dateAt = (day) => new Date(Date.UTC(2024, 2, 1 + day)).toISOString().slice(0, 10);
const daily = (head, values) => [head, ...values.map((value, day) => `${dateAt(day)},${value}`)].join('\n');
const labelled = (heading, labels) =>
  [
    `${heading};Tonnes`,
    ...labels.split('|').map((label, at) => `${label};${[3100, 2750, 3320, 2980][at]}`),
  ].join('\n');

describe('periods', () => {
  it.each([
    ['month', '2024-01-01', 'When', 'Jan-24|Feb-24|Mar-24'],
    ['month', '2024-01-01', 'When', "Jan '24|Feb '24|Mar '24"],
    ['month', '2024-01-01', '', '2024 JAN|2024 FEB|2024 MAR'],
    ['month', '2024-01-01', 'TIME', '2024M01|2024M02|2024M03'],
    ['month', '2024-01-01', 'YYYYMM', '202401|202402|202403'],
    ['month', '2024-01-01', 'x', '202401|202402|202403'],
    ['month', '2024-01-01', 'Date', '01/2024|02/2024|03/2024'],
    ['month', '2024-01-01', 'Monat', '01.2024|02.2024|03.2024'],
    ['month', '2024-01-01', 'Mois', 'janvier 2024|février 2024|mars 2024 (p)'],
    ['month', '2024-01-01', 'เดือน', 'ม.ค. 2567|ก.พ. 2567|มี.ค. 2567'],
    ['month', '2024-01-01', '年月', '2024年1月|2024年2月|2024年3月'],
    ['month', '2024-01-01', 'Date', '2024-01-31|2024-02-29|2024-03-31'],
    ['month', '2024-01-01', 'Date', '15 Jan 2024|15 Feb 2024|15 Mar 2024|15 Apr 2024'],
    ['month', '2024-01-01', 'Datum', '01.01.2024|01.02.2024|01.03.2024'],
    ['month', '2024-01-01', 'Year;Month', '2024;January|;February|;March'],
    ['month', '2024-01-01', 'Year;Period', '2024;M01|2024;M02|2024;M03'],
    ['month', '2024-01-01', 'Deliveries 2024\nMonth', 'Jan|Feb|Mar'],
    ['month', '2023-11-01', 'Year;Month', '2023-24;Nov|2023-24;Dec|2023-24;Jan'],
    ['month', undefined, 'Month', 'Jan|Feb|Mar'],
    ['month', undefined, 'Month', '1|2|3'],
    ['month', undefined, 'Year;Month', '2024;tammi|2024;helmi|2024;maalis'],
    ['month', '2024-01-01', 'Year;Month', '2024.0;1.0|2024.0;2.0|2024.0;3.0'],
    ['month', undefined, 'Month', '1-01|1-02|1-03'],
    ['week', '2024-01-01', 'x', '2024W01|2024W02|2024W03'],
    ['week', '2024-01-01', 'Woche', 'KW 1/2024|KW 2/2024|KW 3/2024'],
    ['week', '2024-01-01', 'YearWeek', '202401|202402|202403'],
    ['week', '2024-01-01', 'Week', '2024-01|2024-02|2024-03'],
    ['week', '2024-01-01', 'Week ending', '7 Jan 2024|14 Jan 2024|21 Jan 2024'],
    ['week', '2024-01-01', 'x', '2024-01-01 to 2024-01-07|2024-01-08 to 2024-01-14|2024-01-15 to 2024-01-21'],
    ['week', undefined, 'x', 'Week 1|Week 2|Week 3'],
    ['quarter', '2024-01-01', 'x', 'Q1 2024|Q2 2024|Q3 2024'],
    ['quarter', '2024-01-01', 'x', '2024-Q1|2024-Q2|2024-Q3'],
    ['quarter', '2024-01-01', 'x', '1Q24|2Q24|3Q24'],
    ['quarter', '2024-01-01', 'x', '1. Quartal 2024|2. Quartal 2024|3. Quartal 2024'],
    ['quarter', '2024-01-01', 'Time period', 'Jan to Mar 2024|Apr to Jun 2024|Jul to Sep 2024'],
    ['quarter', '2024-01-01', 'x', 'Mar-2024|Jun-2024|Sep-2024'],
    ['quarter', '2024-01-01', 'Year;Quarter', '2024;I|2024;II|2024;III'],
    ['quarter', '2024-01-01', 'Date', '1/1/2024|4/1/2024|7/1/2024|10/1/2024'],
    ['quarter', '2024-01-01', 'Date', '2024-03-31|2024-06-30|2024-09-30'],
    ['half-year', '2024-01-01', 'x', 'H1 2024|H2 2024|H1 2025'],
    ['year', '1960-01-01', 'x', '1960|1961|1962'],
    ['year', '2009-01-01', 'x', '2009/10|2010/11|2011/12'],
    ['year', '2019-01-01', 'Financial year', '2019-20|2020-21|2021-22'],
    ['year', '2021-01-01', 'x', 'FY21|FY22|FY23'],
    ['year', '2021-01-01', 'ปี', '2564|2565|2566'],
    ['year', '2021-01-01', 'Date', '2021-12-31|2022-12-31|2023-12-31'],
  ])('reads a %s from %s under %j: %s', (period, first, heading, labels) => {
    const file = labelled(heading, labels);
    expect(refusalOf(file)).toMatchObject({ code: 'ambiguous', field: 'periodValue' });
    const { history, dates, ...rest } = read(file, TOTALS);
    expect([rest.period, dates?.first, history.length]).toEqual([period, first, labels.split('|').length]);
    expect(history[0].value * history[0].days).toBeCloseTo(3100, 6);
  });

  it.each([
    ['Date', 'Jan 24|Jan 25|Jan 26'],
    ['Date', '24-Jan|25-Jan|26-Jan'],
    ['Month;Day', 'Jan;1|Jan;2|Feb;1'],
    ['Week;Weekday', '1;Sat|1;Sun|2;Mon'],
    ['Year;Month;Day', '2024;Jan;31|2024;Feb;1|2024;Feb;2'],
    ['Month', 'Jan|Jan|Jan|Feb'],
    ['Year', '2024|2024|2024'],
    ['Period', '13|14|15'],
    ['x', 'Monday|Tuesday|Wednesday'],
    ['Datum', '01.01.2024|02.01.2024|03.01.2024'],
  ])('takes the rows under %j for days: %s', (heading, labels) =>
    expect(valuesOf(labelled(heading, labels)).slice(0, 3)).toEqual([3100, 2750, 3320]),
  );

  it('leaves out the years and quarters listed among months', () => {
    const file = 'Period,Tonnes\n2024,9100\n2024 Q1,9100\n2024 JAN,3100\n2024 FEB,2900\n2024 MAR,3100';
    expect(valuesOf(file, TOTALS)).toEqual([100, 100, 100]);
  });

  it.each([
    ['Tonnes per day', 3100],
    ['Average daily tonnes', 3100],
    ['Crude (kb/d)', 3_100_000],
    ['Tonnes a month', 100],
    ['Monthly total', 100],
    ['Tonnes per week', 3100 / 7],
  ])('lets the heading %j settle what a month holds', (heading, first) =>
    expect(valuesOf(`Month,${heading}\n2024-01,3100\n2024-02,2000\n2024-03,2600`)[0]).toBeCloseTo(first, 6),
  );

  it('reads a calendar with a day to a column', () => {
    const { history, dates } = read('Week,Mon,Tue,Wed,Thu,Fri\n2024-W01,5,9,4,7,6\n2024-W02,8,3,5,9,2');
    expect([history.length, history[5], dates.missing]).toEqual([
      10,
      { row: 6, date: '2024-01-08', value: 8 },
      2,
    ]);
  });

  it('reads quarters along a row, under their years and a scale', () => {
    const file = 'Freight (thousand tonnes)\n,2023,,2024,\nGoods,Q3,Q4,Q1,Q2\nCoal,9.2,18.4,9.1 p,27.3';
    expect(valuesOf(file, TOTALS)).toEqual([100, 200, 100, 300]);
  });

  it('asks about rows that are not time', () => {
    const file = 'Country,Tonnes\nLaos,365\nThailand,36500\nMalaysia,7300';
    expect(refusalOf(file)).toMatchObject({
      field: 'period',
      message: expect.stringMatching(/not days.*"Laos"/),
    });
    expect(valuesOf(file, { ...TOTALS, period: 'year', where: ['Country:Thailand'] })).toEqual([100]);
  });

  it('says that averages hide the spread, and takes the one supplied', () => {
    expect(fit(rowSample('years-down'), TOTALS).warnings.join()).toMatch(
      /hides the day-to-day spread.*Set spread/,
    );
    const { demand } = fit(rowSample('years-down'), { ...TOTALS, spread: 0.5 }).fits[0];
    expect([demand.shape * demand.scale, demand.shape ** -0.5]).toEqual([
      expect.closeTo(100, 6),
      expect.closeTo(0.508, 2),
    ]);
  });
});

describe('scale', () => {
  it.each([
    ...[
      "('000)",
      'Thousand tonnes',
      'Volume (000s)',
      'Menge in 1.000 t',
      'Tsd. Liter',
      'qty_kt',
      '10³ m³',
      'x1000 L',
      'ปริมาณ (พันลิตร)',
      'тыс. тонн',
    ].map((heading) => [`Date,${heading}`, 1e3]),
    ...['million litres', 'Volume (Mio. t)', 'Volume (ML)', 'ล้านลิตร'].map((heading) => [
      `Date,${heading}`,
      1e6,
    ]),
    ['Rail freight (thousand tonnes)\nDate,Diesel', 1e3],
    ['All figures in millions\nDate,Litres', 1e6],
    ['Date,Volume\n,1000 t', 1e3],
    ['Thousand Oaks depot\nDate,Litres', 1],
    ['Depot 1000\nDate,Litres', 1],
    ['Tank farm of 5 million litres\nDate,Litres', 1],
    ['Revenue in thousands of dollars\nDate,Litres', 1],
    ['Date,Litres per 1000 km', 1],
    ['Date,Volume (kL)', 1],
    ['Date,Volume (MT)', 1],
  ])('reads %j as times %d', (head, factor) =>
    expect(valuesOf(daily(head, [4.5, 9, 7]))[0]).toBe(4.5 * factor),
  );

  it('follows a column of units, row by row', () => {
    const { history, unit } = read(daily('Date,Value,Unit', ['4,Thousand tonnes', '900,tonnes', '7,THS_T']));
    expect([unit, ...history.map(({ value }) => value)]).toEqual(['t', 4000, 900, 7000]);
  });

  it('fits no part-full wagon to counts', () => {
    const { fits, wholeLoads } = fit(rowSample('wagon-counts'));
    expect([wholeLoads, fits.map(({ family }) => family)]).toEqual([true, ['poisson', 'negative-binomial']]);
    const route = { tankCapacity: 1, truckRate: 9, days: 9, maxBogies: 60 };
    expect(tabulate(parseScenario({ ...route, demand: fits[0].demand })).tanksUsed[60]).toBeCloseTo(
      47 / 7,
      9,
    );
    expect(fit(daily('Date,Tonnes per wagon', [4, 9, 7])).wholeLoads).toBe(false);
  });
});

describe('several things in one table', () => {
  it('shows each value with its rows and mean, and marks a total', () => {
    expect(preview(rowSample('subtotals')).groups[0].values).toEqual([
      { value: 'North', rows: 3, mean: 60, total: false },
      { value: 'South', rows: 3, mean: 40, total: false },
      { value: 'Whole country', rows: 3, mean: 100, total: true },
    ]);
  });

  it('finds totals within totals, whatever they are called', () => {
    const rows = [1, 2, 3].flatMap((n) =>
      Object.entries({
        Canada: 100 * n + 14,
        East: 30 * n + 3,
        a: 10 * n + 3,
        b: 20 * n,
        West: 70 * n + 11,
        c: 25 * n,
        d: 45 * n + 11,
      }).map((pair) => `${dateAt(n)},${pair}`),
    );
    expect(valuesOf(['Date,Geo,Tonnes', ...rows].join('\n'), { sumByDate: true })).toEqual([114, 214, 314]);
  });

  it('leaves out the total of a lone product', () => {
    const file = 'Product,2021,2022,2023\nDiesel,365,730,1095\nTotal,365,730,1095';
    expect(valuesOf(file, TOTALS)).toEqual([1, 2, 3]);
  });

  it('asks nothing about a column that only describes the day', () => {
    const days = Array.from({ length: 28 }, (_, day) =>
      day % 7 < 5 ? `Weekday,Ann,${100 + (day % 3)}` : `Weekend,Bo,0`,
    );
    expect(preview(daily('Date,Kind,Clerk,Tonnes', days))).toMatchObject({ question: null, doubts: [] });
  });

  it('names the values there are, for one that is not', () => {
    expect(refusalOf(rowSample('two-routes'), { where: ['Route:East'] })).toMatchObject({
      code: 'invalid',
      message: expect.stringContaining('"North" and "South"'),
    });
  });

  it('offers a total that is headed as a target', () => {
    expect(preview(rowSample('target-total')).question.choices.at(-1).label).toMatch(/^Target.*added up/);
  });
});

describe('waybills', () => {
  it('nets a later reversal against its own day, and keeps the bill that follows it', () => {
    const file =
      'Date,Waybill,Tonnes\n2024-03-01,7001,90\n2024-03-01,7001,-90\n2024-03-01,7001,90\n2024-03-01,7002,50\n2024-03-02,7003,70\n2024-03-02,7002,-50';
    expect(valuesOf(file)).toEqual([90, 70]);
  });

  it('keeps full tanks that are alike', () => {
    const file = 'Date,Litres\n2024-03-01,33000\n2024-03-01,33000\n2024-03-02,33000';
    expect(valuesOf(file, { sumByDate: true })).toEqual([66_000, 33_000]);
  });

  it('asks about dates with no row, and says what was read', () => {
    const [{ field, choices }] = preview(rowSample('waybills-gaps')).doubts;
    expect([field, ...choices.map(({ label }) => label.split(': ')[1])]).toEqual([
      'missing',
      '40 a day over 10 days',
      '100 a day over 4 days',
    ]);
    expect(read(rowSample('waybills-gaps'), { missing: 'zero' }).summary).toBe(
      '10 days of tonnes, 1 March 2024 to 10 March 2024, 6 of them zero',
    );
  });

  it('does not count a struck row as a day without demand', () => {
    expect(fit(rowSample('sentinel'), { missing: 'zero', exclude: [4] }).mean).toBe(100);
  });
});

describe('time', () => {
  const steady = (seed, days) =>
    drawDays({ family: 'lognormal', mu: 5, sigma: 0.5 }, days, createRandom(seed)).map(Math.round);

  it('flags a shift until the dates leave it out', () => {
    expect(read(rowSample('level-shift')).drift).toEqual({
      kind: 'shift',
      before: 100,
      after: 200,
      row: 8,
      date: '2024-03-07',
    });
    expect(read(rowSample('level-shift'), { from: '2024-03-07' }).warnings).toEqual([]);
  });

  it('flags a fourfold rise as a trend', () => {
    const rising = steady('rise', 400).map((value, day) => Math.round(value * (1 + day / 133)));
    expect(read(daily('Date,Tonnes', rising)).warnings).toEqual([expect.stringContaining('rising trend')]);
  });

  it.each([8, 30, 365])('has nothing to ask or say of %d steady days', (days) => {
    for (let seed = 0; seed < 40; seed++)
      expect(preview(daily('Date,Tonnes', steady(seed, days)))).toMatchObject({
        question: null,
        doubts: [],
        warnings: [],
      });
  });

  it('knows a running total by its shape, and by its heading where it starts again', () => {
    expect(refusalOf(daily('Date,Tonnes', [100, 220, 300, 410, 500, 600])).field).toBe('cumulative');
    const file = 'Date,MTD tonnes\n2024-01-29,2900\n2024-01-30,3020\n2024-01-31,3100\n2024-02-01,110';
    expect(valuesOf(file, { cumulative: true })).toEqual([120, 80, 110]);
  });
});
