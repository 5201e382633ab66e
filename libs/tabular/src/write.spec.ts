import { strFromU8, unzipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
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
});
