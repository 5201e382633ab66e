import { strFromU8, unzipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import { Archive } from './grid/unzip.js';
import { writeCsv, writeXlsx } from './index.js';

const when = new Date('2024-03-01T06:00:00Z');

describe('writeCsv', () => {
  const text = (rows) => Buffer.from(writeCsv({ name: 'x', columns: ['a'], rows })).toString();

  it('writes marked UTF-8 with CRLF, ISO dates and plain negative numbers', () => {
    expect(text([['สมชาย, "Zoë"', -1.5, true, when, null, NaN]])).toBe(
      '\ufeffa\r\n"สมชาย, ""Zoë""",-1.5,true,2024-03-01T06:00:00.000Z,,\r\n',
    );
  });

  it.each(['=1+1', '+1', '-1', '@SUM(A1)', '\tx', '\rx', '=1\n+1'])('keeps %j from running', (cell) => {
    expect(text([[cell]])).toBe(`\ufeffa\r\n"'${cell}"\r\n`);
  });
});

describe('writeXlsx', () => {
  it('is read back whole by another reader', async () => {
    const rows = Array.from({ length: 250 }, (_, index) => [
      '=1+1',
      'สมชาย <&">',
      -index - 0.5,
      true,
      null,
      when,
    ]);
    const columns = ['a', 'b', 'c', 'd', 'e', 'f'];
    const bytes = await writeXlsx([{ name: 'Results', columns, rows }]);
    expect(await readExcelFile(Buffer.from(bytes))).toEqual([{ sheet: 'Results', data: [columns, ...rows] }]);
  });

  it('escapes what XML cannot hold, and text that looks escaped', async () => {
    const parts = unzipSync(await writeXlsx([{ name: 'x', columns: ['a\u0001\ud800😀_x0041_'], rows: [] }]));
    expect(strFromU8(parts['xl/sharedStrings.xml'])).toContain('>a_x0001__xD800_😀_x005F_x0041_<');
  });

  it('gives sheets legal and distinct names', async () => {
    const sheets = ['a/b', 'A:B', '', "'q'", 'History', 'x'.repeat(40)].map((name) => ({
      name,
      columns: ['a'],
      rows: [],
    }));
    const read = await readExcelFile(Buffer.from(await writeXlsx(sheets)));
    expect(read.map(({ sheet }) => sheet)).toEqual([
      'a b',
      'A B (2)',
      'Sheet',
      'q',
      'History (2)',
      'x'.repeat(31),
    ]);
  });

  /** The format code of each cell of the first sheet, by its address. */
  async function codesOf(sheet) {
    const parts = unzipSync(await writeXlsx([{ name: 'x', ...sheet }]));
    const [styles, cells] = ['xl/styles.xml', 'xl/worksheets/sheet1.xml'].map((path) =>
      strFromU8(parts[path]),
    );
    const codes = Object.fromEntries(
      [...styles.matchAll(/numFmtId="(\d+)" formatCode="(.*?)"/g)].map(([, id, code]) => [id, code]),
    );
    const ids = [...styles.split('<cellXfs')[1].matchAll(/<xf numFmtId="(\d+)"/g)].map(([, id]) => id);
    return Object.fromEntries(
      [...cells.matchAll(/<c r="(\w+)" s="(\d+)"/g)].map(([, at, style]) => [at, codes[ids[style]]]),
    );
  }

  it('shows as many decimals as can be read, and every digit of a price', async () => {
    const codes = await codesOf({
      columns: ['count', 'profit', 'share', 'rate', 'efficiency', 'day', 'mixed'],
      formats: [undefined, undefined, undefined, 'exact', 'percent', undefined, 'exact'],
      units: [undefined, 'T"HB'],
      rows: [
        [
          1200,
          74130.01298765432,
          0.8675135823095,
          0.00012345,
          0.8675135823095,
          new Date('2024-03-01'),
          0.3169,
        ],
        [3, 5, 0.5, 0.4, 1, new Date('2024-03-02'), 390_000 / 7],
      ],
    });
    expect(codes).toMatchObject({
      A2: '#,##0',
      B2: '#,##0.00',
      C2: '#,##0.0000',
      D2: '#,##0.00000000',
      E2: '0.0%',
      F2: 'yyyy\\-mm\\-dd',
      G2: '#,##0.0000',
      G3: '#,##0.00',
      B1: '@&quot; (T HB)&quot;',
    });
  });

  it('gives unlike figures their own decimals', async () => {
    const codes = await codesOf({ columns: ['value'], formats: ['mixed'], rows: [[310], [0.00005]] });
    expect(codes).toMatchObject({ A2: '#,##0', A3: '#,##0.00000' });
  });

  it('prints a page wide under its headings, and says where a listing is cut', async () => {
    const parts = unzipSync(
      await writeXlsx([{ name: "Ann's", columns: ['a', 'b'], rows: [[1], [2], [3]], printedRows: 2 }], 'P&O'),
    );
    expect(strFromU8(parts['xl/workbook.xml'])).toMatch(/Print_Area.*'Ann''s'!\$A\$1:\$B\$3<.*Print_Titles/);
    expect(strFromU8(parts['xl/worksheets/sheet1.xml'])).toMatch(
      /fitToWidth="1".*&amp;RP&amp;&amp;O<.*The first 2 of 3 rows/,
    );
  });

  it('goes on in another sheet after Excel’s last row', async () => {
    const rows = [...Array(1_048_575).fill([]), ['one too many']];
    const archive = new Archive(Buffer.from(await writeXlsx([{ name: 'moves', columns: ['a'], rows }])));
    const lastRow = (number) =>
      /.*<row r="(\d+)"/.exec(archive.read(`xl/worksheets/sheet${number}.xml`).subarray(-700).toString())[1];
    expect([lastRow(1), lastRow(2)]).toEqual(['1048576', '2']);
    expect(archive.read('xl/workbook.xml').toString()).toContain('name="moves (2)"');
    expect(archive.read('xl/sharedStrings.xml').toString()).toContain('one too many');
  });
});
