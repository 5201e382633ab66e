import { rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { filePreviewSchema, fitAnswerSchema } from '@raildeal/protocol';
import { FILE_LIMITS, writeXlsx } from '@raildeal/tabular';
import { ROW_SAMPLES, rowSample, rowSamplePath } from '../../libs/tabular/src/testing/row-samples.js';
import { raildeal, scratchFolder, useServer } from '../support/server.js';

const server = useServer();
const post = (path, file) => server.request('POST', `/analysis/${path}`, server.hostKey, Buffer.from(file));

const PRODUCTS =
  'Lieferungen Januar\nDatum;Diesel;Benzin\n13.01.2024;1.200,5;70\n14.01.2024;900;20\n14.01.2024;99,5;0\n16.01.2024;1.800;50\nSumme;4.000;140\n';

describe('over HTTP', () => {
  it('fits the sample history', async () => {
    const sample = await fetch(`${server.url}/api/v1/analysis/sample.csv`, {
      headers: { authorization: `Bearer ${server.hostKey}` },
    });
    expect(sample.headers.get('content-disposition')).toContain('synthetic');
    const { status, body } = await post('fit?column=', await sample.arrayBuffer());
    expect(status).toBe(200);
    expect(fitAnswerSchema.parse(body)).toEqual(body);
    expect(body).toMatchObject({ observations: 365, warnings: [], patterns: [{ kind: 'weekday' }] });
    expect(body.fits).toHaveLength(4);
  });

  it('previews an ambiguous file, and fits it once its question is answered', async () => {
    expect(await post('fit', PRODUCTS)).toMatchObject({
      status: 400,
      body: { error: { code: 'ambiguous', field: 'column' } },
    });
    const { body } = await post('preview', PRODUCTS);
    expect(filePreviewSchema.parse(body)).toEqual(body);
    const { field, choices } = body.question;
    const query = `?${field}=${choices[0].value}&sumByDate=true`;
    expect((await post(`preview${query}`, PRODUCTS)).body).toMatchObject({
      question: null,
      column: 'Diesel',
      observations: 3,
    });
    const fit = (await post(`fit${query}`, PRODUCTS)).body;
    expect(fit.empirical.values).toEqual([1200.5, 999.5, 1800]);
    expect(fit.skipped).toEqual([{ row: 7, reason: 'total', text: '4.000' }]);
  });

  it('reads a workbook with a Thai heading', async () => {
    const workbook = await writeXlsx([
      {
        name: 'x',
        columns: ['ดีเซล', 'เบนซิน'],
        rows: [
          [5, 70],
          [9, 20],
          [4, 30],
        ],
      },
    ]);
    expect((await post(`fit?column=${encodeURIComponent('เบนซิน')}`, workbook)).body.mean).toBe(40);
  });

  it.each([
    ['decimal=dot', 'decimal'],
    ['colum=Diesel', 'colum'],
    ['column=a&column=b', 'column'],
    ['sumByDate=perhaps', 'sumByDate'],
    ['encoding=klingon', 'encoding'],
    ['periodValue=mean', 'periodValue'],
    ['from=13.01.2024', 'from'],
    ['exclude=4;17', 'exclude'],
    ['spread=30', 'spread'],
    ['column=Diesel&exclude=99', 'exclude'],
    ['column=Diesel&where=North', 'where'],
    ['column=Diesel&from=2025-01-01', 'from'],
  ])('refuses ?%s', async (query, field) => {
    expect(await post(`fit?${query}`, PRODUCTS)).toMatchObject({
      status: 400,
      body: { error: { code: 'invalid', field } },
    });
  });

  it('refuses an empty file, an oversized one and a stranger', async () => {
    expect((await post('fit', '')).body.error.code).toBe('unreadable');
    expect((await post('preview', Buffer.alloc(FILE_LIMITS.bytes + 1))).status).toBe(413);
    expect((await server.request('POST', '/analysis/fit', undefined, Buffer.from('5'))).status).toBe(401);
  });

  it('describes its options in the API document', async () => {
    const { paths } = await (await fetch(`${server.url}/docs-json`)).json();
    expect(paths['/api/v1/analysis/fit'].post.parameters).toContainEqual(
      expect.objectContaining({ name: 'column', required: false }),
    );
  });
});

describe('files whose rows are easy to misread', () => {
  it.each(ROW_SAMPLES)('%s asks %s, and with %j gives %d a day', async (name, asks, query, mean) => {
    expect((await post('fit', rowSample(name))).body.error?.field ?? null).toBe(asks);
    const { body } = await post(`fit?${query}`, rowSample(name));
    expect(fitAnswerSchema.parse(body)).toEqual(body);
    expect(body.mean).toBeCloseTo(mean, 2);

    const flags = [...new URLSearchParams(query)].flatMap(([option, value]) => [
      `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`,
      ...(option === 'sumByDate' ? [] : [value]),
    ]);
    const { stdout } = await raildeal(['fit', resolve(rowSamplePath(name)), ...flags, '--json']);
    expect(JSON.parse(stdout)).toEqual(body);
  });
});

describe('raildeal fit', () => {
  const folder = scratchFolder();
  const file = join(folder, 'products (copy).csv');
  beforeAll(() => writeFileSync(file, PRODUCTS));
  afterAll(() => rmSync(folder, { recursive: true }));

  it("prints the route's answer as JSON", async () => {
    const { stdout } = await raildeal(['fit', file, '--column', 'benzin', '--sum-by-date', '--json']);
    expect(JSON.parse(stdout)).toEqual((await post('fit?column=benzin&sumByDate=true', PRODUCTS)).body);
  });

  it('prints a table, with warnings that name its flags', async () => {
    const { stdout } = await raildeal(['fit', file, '--column', 'benzin']);
    expect(stdout).toMatch(
      /^4 days of benzin, 13 January 2024 to 16 January 2024, 1 of them zero, from column "Benzin"\nMean 35 per day/,
    );
    expect(stdout).toMatch(/lognormal .* mu 3.7188, sigma 0.52938, 25.0% at zero/);
    expect(stdout).toContain('Set --sum-by-date if');
  });

  it.each([
    [[file], /Set --column to "Diesel" or "Benzin"/],
    [[file, '--date-order', 'up'], /--date-order must be one of/],
    [[join(folder, 'absent.csv')], /absent.csv: no such file/],
    [[folder], /it is a folder/],
  ])('explains a fault in one line (%#)', async (args, message) => {
    const { status, stdout, stderr } = await raildeal(['fit', ...args]);
    expect([status, stdout, stderr.trim().split('\n')]).toEqual([1, '', [expect.stringMatching(message)]]);
  });
});
