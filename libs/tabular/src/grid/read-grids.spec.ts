import { Refusal } from '@raildeal/input';
import { demandSchema } from '@raildeal/model';
import fc from 'fast-check';
import { FILE_LIMITS, fitFile, previewHistory } from '../index.js';
import { bytesOf, read, refusalOf, valuesOf, workbookParts, zipped } from '../testing/files.js';

const inline = (text) => `<c t="inlineStr"><is><r><t>${text}</t></r><rPh><t>guide</t></rPh></is></c>`;
const dayRows = (style) =>
  `<row>${inline('date')}${inline('A &amp; B')}</row>` +
  [5, 9, 4]
    .map(
      (value, at) =>
        `<row><c s="${style}"><v>${45292.5 + at}</v></c><c s="3"><f>1+1</f><v>${value}</v></c></row>`,
    )
    .join('');

describe('workbooks', () => {
  it.each([
    [1, '', '2024-01-01'],
    [2, '', '2024-01-01'],
    [1, '<workbookPr date1904="1"/>', '2028-01-02'],
  ])('reads date style %d with %j', (style, properties, first) => {
    const workbook = zipped(workbookParts(dayRows(style), properties));
    expect(read(workbook)).toMatchObject({ column: 'A & B', dates: { first } });
    expect(valuesOf(workbook)).toEqual([5, 9, 4]);
  });

  it('reads a sheet with a note in its very last cell', () => {
    const far = '<row r="1048576"><c r="XFD1048576" t="str"><v>end</v></c></row>';
    expect(read(zipped(workbookParts(dayRows(1) + far))).skipped).toEqual([
      { row: 1048576, reason: 'note', text: 'end' },
    ]);
  });

  it('counts the bytes that a part really unpacks to, whatever it declares', () => {
    const bomb = zipped(workbookParts(' '.repeat(FILE_LIMITS.unpackedBytes)));
    bomb.writeUInt32LE(100, bomb.lastIndexOf('PK\x01\x02') + 24);
    expect(refusalOf(bomb)).toMatchObject({
      code: 'too-large',
      message: expect.stringContaining('unpacks to more than 64 MB'),
    });
  });

  it.each([
    ['an endless tag', `<c ${'a="1" '.repeat(400_000)}/>`],
    ['endless nesting', `${'<a>'.repeat(100)}${'</a>'.repeat(100)}`],
  ])('refuses %s', (_, xml) => expect(refusalOf(zipped(workbookParts(xml))).message).toMatch(/damaged/));

  it('refuses one that is cut short', () => {
    expect(refusalOf(zipped(workbookParts(dayRows(1))).subarray(0, 500)).message).toMatch(/damaged/);
  });
});

describe('what cannot be read', () => {
  it.each([
    [/\.xls\).*Save the table as/, Buffer.from('d0cf11e0a1b11ae1', 'hex')],
    [/\.ods/, zipped({ 'content.xml': '' })],
    [/zip archive/, zipped({ 'history.csv': '1' })],
    [/PDF/, '%PDF-1.7'],
    [/web page/, '<html><table>'],
    [/JSON/, '{"values": [1, 2]}'],
    [/empty/, ' \n\n'],
    [/No column of numbers/, 'date,volume\n'],
  ])('is named: %s', (message, file) => {
    expect(refusalOf(file)).toMatchObject({ code: 'unreadable', message: expect.stringMatching(message) });
  });

  it.each([
    ['10 MB', () => Buffer.alloc(FILE_LIMITS.bytes + 1, '1')],
    ['200,000 rows', () => '7\n'.repeat(FILE_LIMITS.rows + 1)],
    ['1,000 columns', () => `${'7;'.repeat(FILE_LIMITS.columns + 1)}\n`.repeat(3)],
    ['2,000,000 cells', () => zipped(workbookParts('<row><c r="XFD1"><v>1</v></c></row>'.repeat(200)))],
    ['50,000 observations', () => `volume\n${'7\n'.repeat(FILE_LIMITS.observations + 1)}`],
  ])('includes more than %s', (limit, file) => {
    expect(refusalOf(file())).toMatchObject({ code: 'too-large', message: expect.stringContaining(limit) });
  });
});

describe('any file gives an answer or a refusal', () => {
  const options = fc.record(
    {
      column: fc.constantFrom('1', '2', 'date'),
      decimal: fc.constantFrom('point', 'comma'),
      sumByDate: fc.boolean(),
    },
    { requiredKeys: [] },
  );

  function survives(files) {
    const property = fc.property(files, fc.oneof(fc.constant({}), options), (file, chosen) => {
      let answers;
      try {
        answers = [previewHistory(bytesOf(file), chosen), fitFile(bytesOf(file), chosen)];
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        return expect(error.message).not.toMatch(/NaN|undefined|^history/);
      }
      JSON.stringify(answers, (_, value) =>
        typeof value === 'number' && !Number.isFinite(value) ? expect(value).toBe('finite') : value,
      );
      for (const { demand } of answers[1].fits) demandSchema.parse(demand);
    });
    fc.assert(property, { seed: 5, numRuns: 500 });
  }

  const edits = (piece) => fc.array(fc.tuple(fc.nat(), fc.nat(4), piece), { minLength: 1, maxLength: 4 });
  const edited = (text, changes) =>
    changes.reduce(
      (result, [at, length, piece]) =>
        result.slice(0, at % text.length) + piece + result.slice((at % text.length) + length),
      text,
    );

  it('random bytes', () => survives(fc.uint8Array({ size: 'medium' })));

  it('random tables', () => {
    const cell = fc.oneof(
      fc.constantFrom(
        '',
        'date',
        'volume',
        'Total',
        '1,234',
        '1.5',
        '0',
        '-0',
        '1e999',
        '1e-320',
        '"',
        '5 t',
        '2024-02-29',
        '1/2/67',
        '45292',
        '__proto__',
      ),
      fc.nat(2000).map(String),
      fc.string(),
    );
    const rows = fc.array(fc.array(cell, { maxLength: 6 }));
    survives(
      fc
        .tuple(rows, fc.constantFrom(',', ';', '\t', ' '))
        .map(([all, separator]) => all.map((row) => row.join(separator)).join('\n')),
    );
  });

  it('workbooks with damaged bytes', () => {
    const text = zipped(workbookParts(dayRows(1))).toString('latin1');
    const piece = fc.constantFrom('\xff\xff\xff\xff', '\0', '\x01\0', 'PK');
    survives(edits(piece).map((changes) => Buffer.from(edited(text, changes), 'latin1')));
  });

  it('workbooks with damaged XML', () => {
    const parts = workbookParts(dayRows(1));
    const piece = fc.constantFrom(
      '',
      '9',
      'e99',
      '-',
      '"',
      '<',
      '&#x110000;',
      '&constructor;',
      '<row>',
      '</c>',
      ' r="ZZZZ0"',
      ' t="s"',
    );
    const path = fc.oneof(fc.constant('xl/data.xml'), fc.constantFrom(...Object.keys(parts)));
    survives(
      fc
        .tuple(path, edits(piece))
        .map(([name, changes]) => zipped({ ...parts, [name]: edited(parts[name], changes) })),
    );
  });
});
