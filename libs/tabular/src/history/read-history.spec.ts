import iconv from 'iconv-lite';
import { fitFile, previewHistory, writeXlsx } from '../index.js';
import { bytesOf, read, refusalOf, valuesOf } from '../testing/files.js';

const VALUES = [345678.5, 1234.25, 98765, 210987.75, 950.5, 402113, 187004.5, 0, 276543.25, 319876];
const SUM = VALUES.reduce((sum, value) => sum + value);
const DAYS = VALUES.map((_, index) => new Date(Date.UTC(2024, 0, 25 + index)));
const iso = (date) => date.toISOString().slice(0, 10);
const inLocale =
  (locale, options = {}) =>
  (item) =>
    item.toLocaleString(locale, { timeZone: 'UTC', ...options });
const german = inLocale('de');
const quote = (spell) => (item) => `"${spell(item)}"`;

function file({ head = 'date,volume\n', separator = ',', date = iso, number = String, foot = '' } = {}) {
  return `${head}${VALUES.map((value, at) => date(DAYS[at]) + separator + number(value)).join('\n')}\n${foot}`;
}
const semicolons = (options) => file({ head: 'date;volume\n', separator: ';', ...options });
const column = (head, number = String, foot = '') =>
  file({ head, separator: '', date: () => '', number, foot });

describe('every way of saving one dated history', () => {
  const thai = file({
    head: 'รายงานประจำวัน\nวันที่,ปริมาณ (ลิตร)\n',
    date: inLocale('th', { dateStyle: 'medium' }),
    foot: `รวม,${SUM}`,
  });
  const dateStyles = ['en-US', 'en-GB', 'de', 'fr', 'es', 'th', 'th-u-nu-thai', 'ja', 'ko', 'ru'].flatMap(
    (locale) =>
      ['short', 'medium', 'long', 'full'].map((dateStyle) => [
        `${dateStyle} ${locale} dates`,
        semicolons({ date: inLocale(locale, { dateStyle }) }),
      ]),
  );
  const numberStyles = ['en', 'de', 'fr', 'de-CH', 'en-IN', 'sv', 'th-u-nu-thai', 'ar-EG'].flatMap(
    (locale) => [
      [`${locale} numbers`, semicolons({ number: inLocale(locale) })],
      [`quoted ${locale} numbers`, file({ number: quote(inLocale(locale)) })],
    ],
  );

  it.each([
    ...dateStyles,
    ...numberStyles,
    ['no header', file({ head: '' })],
    ['a title and no header', file({ head: 'Diesel 2024\n' })],
    ['a title', semicolons({ head: 'Daily volumes, Depot 7;\n;\nDatum;Menge\n', number: german })],
    ['export details', file({ head: 'Exported,2024-03-01\nRows,10\n\ndate,volume\n' })],
    ['a row of units', file({ head: 'date,volume\n,litres\n' })],
    ['group names', file({ head: 'When,Depot A\ndate,volume\n' })],
    ['a sep= line', file({ head: 'sep=|\r\ndate|volume\n', separator: '|' })],
    ['tabs in UTF-16', iconv.encode(file({ head: 'date\tvolume\n', separator: '\t' }), 'utf-16le')],
    ['aligned with spaces', file({ head: 'date        volume\n', separator: '   ' })],
    [
      'a Markdown table',
      file({
        head: '| date | volume |\n|---|---|\n',
        separator: ' | ',
        date: (day) => `| ${iso(day)}`,
        number: (value) => `${value} |`,
      }),
    ],
    ['CR line ends', file().replaceAll('\n', '\r')],
    ['a space before quotes', file({ separator: ', ', number: quote(inLocale('en')) })],
    ['unquoted commas in dates', file({ date: inLocale('en', { dateStyle: 'medium' }) })],
    ['spaces and decimal commas', file({ head: '', separator: ' ', number: german })],
    ['an unlabelled total and mean', file({ foot: `,${SUM}\n,${SUM / 10}` })],
    ['a DOS end-of-file mark', file().trim() + '\x1a'],
    ['unquoted thousands', file({ number: inLocale('en') })],
    ['units', semicolons({ number: (value) => `${german(value)} ${value > 1e5 ? 'L' : 'Liter'}` })],
    ['currency', file({ number: (value) => `฿${value}` })],
    ['exponents', file({ number: (value) => value.toExponential().toUpperCase() })],
    ['times', file({ date: (day) => `${iso(day)}T23:30:00-07:00` })],
    ['serial dates', file({ head: '', date: (day) => day / 864e5 + 25569 })],
    ['yyyymmdd', file({ head: '', date: (day) => iso(day).replaceAll('-', '') })],
    [
      'year, month and day',
      file({ head: 'year,month,day,x\n', date: (day) => iso(day).replaceAll('-', ',') }),
    ],
    [
      'row numbers and prices',
      file({
        head: ',date,x,price per litre\n',
        date: (day) => `${DAYS.indexOf(day)},${iso(day)}`,
        number: (value) => `${value},${value % 7}`,
      }),
    ],
    [
      'summary rows and a footnote',
      file({ foot: `Total,${SUM}\nAverage,184315\n\nSource: depot records\nTank size,33000` }),
    ],
    ['an unlabelled total', file({ foot: `,${Math.round(SUM)}` })],
    ['a total on top', file({ head: `date,volume\nGesamt,${SUM}\n` })],
    ['a repeated header and a subtotal', file().replace('2024-01-28', ',445677.75\ndate,volume\n2024-01-28')],
    ['Thai in its code page', iconv.encode(thai, 'windows-874')],
    ['dates along a row', `date,${DAYS.map(iso)}\nvolume,${VALUES}`],
  ])('%s', (_, saved) => {
    expect(read(saved).history).toMatchObject(VALUES.map((value, at) => ({ value, date: iso(DAYS[at]) })));
  });

  it('a workbook with notes first, and some numbers stored as text', async () => {
    const rows = VALUES.map((value, at) => [DAYS[at], at % 2 ? value : inLocale('en')(value)]);
    const workbook = await writeXlsx([
      {
        name: 'Notes',
        columns: ['About', ''],
        rows: [
          ['Tank', 33000],
          ['Year', 2024],
        ],
      },
      { name: 'Daily', columns: ['date', 'volume'], rows: [...rows, ['Total', SUM]] },
    ]);
    expect(fitFile(workbook).fits).toEqual(fitFile(bytesOf(file())).fits);
    expect(read(workbook).warnings[0]).toMatch(/Sheet "Daily" was read, and not "Notes"/);
  });

  it('a clean file gets no warning', () => expect(read(file()).warnings).toEqual([]));
});

describe('every way of saving volumes alone', () => {
  const comma = (value) => String(value).replace('.', ',');
  let row = 0;
  it.each([
    ['bare', column('')],
    ['decimal commas', column('', comma)],
    ['decimal commas under a title', column('Depot 7, 2024\nMenge\n', comma)],
    ['a comma in the heading', column('Volume, litres\n', comma)],
    ['thousands commas', column('volume\n', inLocale('en'))],
    ['thousands spaces', column('daily volume\n', (value) => inLocale('fr')(value).replace(/\s/g, ' '))],
    ['an unlabelled total', column('volume\n', String, String(SUM))],
    ['numbered', column('', (value) => `${++row},${value}`)],
    ['export details', column('Year,2024\ndepot,volume\n', (value) => `North,${value}`)],
    [
      'export details above unfamiliar headings',
      column('Depot,12\nYear,2024\n\nSite,Diesel\n', (value) => `North,${value}`),
    ],
    ['export details in one column', column('Year\n2024\n\nvolume\n')],
    ['beside numbered names', column('depot,volume\n', (value) => `Depot 1,${value}`)],
    ['beside dates without a year', column('when;diesel\n', (value) => `0${(value % 7) | 1}.01.;${value}`)],
    ['beside remarks', column('', (value) => `${value},${value > 4e5 ? 'above average' : 'ok'}`)],
    ['on one line', VALUES.join(', ')],
    ['on one line, with spaces', VALUES.join(' ')],
  ])('%s', (_, saved) => expect(valuesOf(saved)).toEqual(VALUES));

  it('keeps small counts that happen to add up', () => {
    expect(valuesOf('qty\n1\n2\n3\n6\n1\n1\n14')).toEqual([1, 2, 3, 6, 1, 1, 14]);
  });
});

describe('numbers like 1,234', () => {
  it.each([
    ['a value with two groups', 'volume\n1,234\n1,200,000\n', 1234],
    ['a value with two decimals', 'volume\n1,234\n1,25\n', 1.234],
    ['the size of the others', 'a;volume\nx;1.234\nx;950\n', 1234],
    ['another column', 'volume\tprice\n1.234\t0,49\n2.345\t0,5\n', 1234],
    ['commas between fields', 'a,volume\nx,"1,234"\nx,"2,345"\n', 1234],
    ['quotes', 'volume\n"1,234"\n"2,345"\n', 1234],
    ['semicolons between fields', 'a;volume\nx;1,234\nx;2,345\n', 1.234],
    ['dates with points', 'a;volume\n13.01.2024;1.234\n14.01.2024;2.345\n', 1234],
  ])('are settled by %s', (_, saved, first) => expect(valuesOf(saved)[0]).toBe(first));

  it.each(['volume\n1,234\n2,345\n', 'a;volume\nx;1.234\nx;2.345\n', 'volume\n1,234\n1,5\n2.5\n'])(
    'are asked about in %j',
    (saved) => {
      expect(refusalOf(saved)).toEqual({
        code: 'ambiguous',
        field: 'decimal',
        message: expect.stringMatching(/row 2 .*Set decimal/),
      });
      expect(['point', 'comma'].map((decimal) => valuesOf(saved, { decimal })[0]).sort()).toEqual([
        1.234, 1234,
      ]);
    },
  );

  it('are named when read by custom', () => {
    expect(read('volume\n1.234\n2.345\n').warnings).toEqual([
      expect.stringMatching(/row 2 .* read as 1.234.* If it means 1234/),
    ]);
  });
});

describe('a value that is not counted', () => {
  it.each([
    ...['', '-', 'n/a', 'NaN', '#DIV/0!'].map((cell) => [cell, 'empty']),
    ...['about 5', '12k', '120¹', 'Infinity', '1.2.3', '10-20'].map((cell) => [cell, 'text']),
    ...['-5', '−5', '(5)', '5-'].map((cell) => [cell, 'negative']),
  ])('%j is named as %s', (cell, reason) => {
    for (const row of [2, 4]) {
      const { skipped, warnings, history } = read(file().replace(`,${VALUES[row - 2]}\n`, `,${cell}\n`));
      expect(history).toHaveLength(9);
      expect(skipped).toEqual([{ row, reason, text: cell }]);
      expect(warnings[0]).toContain(`row ${row}`);
    }
  });

  it.each([
    'volume\ninf\n5\n9\n4',
    'volume\nbroken\n5\n9\n4',
    'volume\n\n5\n9\n4',
    'depot,out\nNorth,about 7\nNorth,5\nNorth,9\nNorth,4',
    'depot,out\nNorth,broken\nNorth,5\nNorth,9\nNorth,4',
  ])('is named where it could pass for a heading: %j', (saved) => {
    expect(valuesOf(saved)).toEqual([5, 9, 4]);
    expect(read(saved).warnings).toEqual([expect.stringContaining('row 2')]);
  });

  it('is never a day of a customer called Total', () => {
    expect(
      valuesOf('date,customer,volume\n2024-01-01,Total,5\n2024-01-02,PTT,9\n2024-01-03,Total,7'),
    ).toEqual([5, 9, 7]);
  });

  it.each(['volume\n5 t\n900 kg\n7 t', 'volume (L)\n500\n9 m³\n700', 'volume,unit\n5,t\n900,kg\n7,t'])(
    'stops the fit where units are mixed: %j',
    (saved) => {
      expect(refusalOf(saved).message).toMatch(/mixes units.*row 3/);
    },
  );

  it('stops the fit where an unquoted comma could hide in a row', () => {
    const saved = 'day,volume,note\nMon,1,234,late\nTue,2,345,\nWed,950,';
    expect(refusalOf(saved).message).toMatch(/Row 2 has more fields than the header/);
  });

  it('stops the fit where a quotation mark hides rows', () => {
    expect(refusalOf('a,volume\nx,5\n"y,6\nz,7\nw,9').message).toMatch(/Row 3 opens a quotation mark/);
  });
});

describe('choosing', () => {
  const two = 'date,Diesel,Petrol\n2024-01-01,5,70\n2024-01-02,9,20\n2024-01-03,4,50\n';

  it('asks between plausible columns, and previews the question', () => {
    expect(refusalOf(two)).toEqual({
      code: 'ambiguous',
      field: 'column',
      message: expect.stringContaining('"Diesel" or "Petrol"'),
    });
    const preview = previewHistory(bytesOf(two));
    expect(preview.question.choices.map(({ value }) => value)).toEqual(['Diesel', 'Petrol']);
    expect(preview.columns.map(({ kind }) => kind)).toEqual(['date', 'number', 'number']);
    expect(preview.rows[0]).toEqual({ row: 2, cells: ['2024-01-01', '5', '70'] });
  });

  it.each(['Petrol', ' PETROL ', '3', 'c'])('takes column %j', (name) =>
    expect(valuesOf(two, { column: name })).toEqual([70, 20, 50]),
  );

  it.each(['lamb', 'date', '9'])('refuses column %j', (name) => {
    expect(refusalOf(two, { column: name })).toMatchObject({ code: 'invalid', field: 'column' });
  });

  it('finds a column that is mostly blank', () => {
    const saved = file({ number: (value) => (value > 3.3e5 ? value : '') });
    expect(valuesOf(saved, { column: 'volume' })).toEqual([345678.5, 402113]);
  });

  it('never takes a year or row number', () => {
    expect(refusalOf('a,b\n1,2023\n2,2023\n3,2024\n4,2024').code).toBe('ambiguous');
  });

  it('asks between sheets', async () => {
    const sheet = (name, value) => ({
      name,
      columns: ['date', 'volume'],
      rows: DAYS.map((day) => [day, value]),
    });
    const workbook = await writeXlsx([sheet('North', 1), sheet('South', 2)]);
    expect(refusalOf(workbook)).toMatchObject({ code: 'ambiguous', field: 'sheet' });
    expect(['south', '1'].map((name) => valuesOf(workbook, { sheet: name })[0])).toEqual([2, 1]);
    expect(refusalOf(workbook, { sheet: 'East' })).toMatchObject({ code: 'invalid', field: 'sheet' });
  });
});

describe('a short cycle beside the volumes', () => {
  const beside = (head) => file({ head, date: (day) => String(DAYS.indexOf(day) % 5) });

  it('is passed over, and named where no heading settles the choice', () => {
    expect(valuesOf(beside('North,South\n'))).toEqual(VALUES);
    expect(read(beside('North,South\n')).warnings).toEqual([
      'Column "South" was read, and not "North". Set column to read another.',
    ]);
  });

  it.each(['Weekday,South\n', 'North,Litres\n'])('needs no warning under %j', (head) => {
    expect(valuesOf(beside(head))).toEqual(VALUES);
    expect(read(beside(head)).warnings).toEqual([]);
  });
});

describe('dates', () => {
  const loads = 'date,volume\n2024-01-01,0.1\n2024-01-01,0.2\n2024-01-04,5\n,6\n';

  it('offers to add up a date’s rows, and names missing dates', () => {
    const { warnings, dates } = read(loads);
    expect(dates).toEqual({ first: '2024-01-01', last: '2024-01-04', missing: 2, repeated: 2 });
    expect(warnings.join()).toMatch(/row 5.*Set sumByDate.*2024-01-02 to 2024-01-03/);
    expect(valuesOf(loads, { sumByDate: true })).toEqual([0.3, 11]);
  });

  it('counts a weekday that is nearly always missing, and lists the other dates', () => {
    const open = Array.from({ length: 83 }, (_, day) => day).filter(
      (day) => day === 13 || (day % 7 !== 6 && day !== 9),
    );
    const rows = open.map(
      (day) => `${new Date(Date.UTC(2024, 0, 1 + day)).toISOString().slice(0, 10)},${20 + (day % 5)}`,
    );
    expect(read(['date,volume', ...rows].join('\n')).warnings.join()).toContain(
      '11 dates are missing, and not counted as zero demand: 10 Sundays and 2024-01-10.',
    );
  });

  it('cannot add up without dates', () =>
    expect(refusalOf('5\n9\n4', { sumByDate: true }).field).toBe('sumByDate'));

  it('reads on where day and month could be swapped', () => {
    const saved = 'date,volume\n03/01/2024,5\n03/02/2024,9\n03/03/2024,4';
    expect(read(saved).dates.first).toBe('2024-03-01');
    expect(read(saved).warnings.join()).toMatch(/read month first.*dateOrder/);
    expect(read(saved, { dateOrder: 'dmy' }).dates.first).toBe('2024-01-03');
  });

  it('counts a day whose date is mistyped, and names it', () => {
    const { history, warnings } = read(file().replace('2024-01-27', '2024-01-77'));
    expect(history[2]).toEqual({ row: 4, date: null, value: 98765 });
    expect(warnings[0]).toMatch(/no readable date: row 4/);
  });
});
