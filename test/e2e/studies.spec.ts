import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { STUDY_LIMITS } from '@raildeal/protocol';
import { Sqlite } from '../../apps/server/src/storage/sqlite.js';
import { strFromU8, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { closeClients } from '../support/client.js';
import { OFFER, seatPair } from '../support/game.js';
import { scratchFolder, startServer, useServer } from '../support/server.js';

const server = useServer();
afterEach(closeClients);

const contract = { fee: 0.88, rate: 0.4479 };
const DRAFT = { name: 'Diesel ดีเซล', scenario: 'thai-diesel-both', contract };
const pin = (name: string, more = {}) => ({ ...DRAFT, name, ...more });
const longHistory = () => ({
  source: 'synthetic.csv',
  values: Array.from({ length: 50_000 }, (_, day) => 200_000 + ((day * 7919) % 300_001)),
  dates: Array.from({ length: 50_000 }, (_, day) => new Date(day * 86_400_000).toISOString().slice(0, 10)),
});

async function create(more = {}, on = server) {
  const { id } = await on.host('POST', '/studies', { ...DRAFT, ...more });
  const path = `/studies/${id}`;
  const { study } = await on.host('GET', path);
  const save = (base: number, changes: object) =>
    on.request('PUT', path, on.hostKey, { base, study: { ...study, ...changes } });
  const kept = async () =>
    (await on.host('GET', `${path}/revisions`)).revisions.map(({ revision }) => revision);
  return { id, path, study, save, kept };
}

const refusalOf = async (method: string, path: string, body?: unknown) =>
  (await server.request(method, path, server.hostKey, body)).body.error;

test('a study is saved, listed, copied and deleted', async () => {
  const { id, path, study, save } = await create();
  expect(study).toMatchObject({ format: 1, scenario: { bogieCost: 1500 }, pins: [], history: null });
  expect((await save(1, { notes: 'Line one\nLine two' })).body).toEqual({ id, revision: 2 });
  expect((await server.host('GET', '/studies')).studies[0]).toMatchObject({
    id,
    name: DRAFT.name,
    revision: 2,
    links: 0,
    ...contract,
  });

  const copy = await server.host('POST', `${path}/duplicate`);
  await server.host('DELETE', path);
  expect((await refusalOf('GET', path)).code).toBe('not-found');
  expect((await save(2, { notes: 'Late' })).status).toBe(404);
  expect((await server.host('GET', `/studies/${copy.id}`)).study).toEqual({
    ...study,
    name: `${DRAFT.name} (copy)`,
    notes: 'Line one\nLine two',
  });
});

test('of many saves from one base exactly one wins, and sending it again changes nothing', async () => {
  const { id, path, save } = await create();
  const answers = await Promise.all([...'abcdefgh'].map((notes) => save(1, { notes })));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, ...Array(7).fill(409)]);
  const notes = 'abcdefgh'[answers.findIndex(({ status }) => status === 200)];
  expect((await save(1, { notes })).body).toEqual({ id, revision: 2 });
  expect(await server.host('GET', path)).toMatchObject({ revision: 2, study: { notes } });
});

test('autosaves gather into one version, but what an edit removes can be restored', async () => {
  const { path, study, save, kept } = await create();
  for (let base = 1; base <= 20; base++) await save(base, { notes: `Edit ${base}`, pins: [pin('Offer A')] });
  expect(await kept()).toEqual([21, 1]);
  await save(21, { pins: [] });
  expect(await kept()).toEqual([22, 21, 1]);

  expect((await refusalOf('POST', `${path}/restore`, { base: 21, revision: 21 })).code).toBe('conflict');
  expect((await refusalOf('POST', `${path}/restore`, { base: 22, revision: 7 })).code).toBe('not-found');
  await server.host('POST', `${path}/restore`, { base: 22, revision: 21 });
  expect((await server.host('GET', path)).study).toMatchObject({
    notes: 'Edit 20',
    pins: [{ name: 'Offer A' }],
  });
  expect(await kept()).toEqual([23, 22, 21, 1]);
  expect((await server.host('GET', `${path}/revisions/1`)).study).toEqual(study);
});

test('only the latest versions are kept', async () => {
  const { save, kept } = await create();
  const last = STUDY_LIMITS.revisions + 5;
  for (let base = 1; base < last; base++) await save(base, { history: { source: 'a.csv', values: [base] } });
  expect(await kept()).toEqual(Array.from({ length: STUDY_LIMITS.revisions }, (_, age) => last - age));
});

test('an export imports as the same study, however the file was saved', async () => {
  const { path, study } = await create({ pins: [pin('ก', { notes: 'ข' })], history: longHistory() });
  const { bytes, headers } = await server.request('GET', `${path}/export.json`, server.hostKey);
  expect(headers.get('content-disposition')).toContain('.json');
  const marked = `\ufeff${bytes.toString()}`;
  const utf16 = () => Buffer.from(marked, 'utf16le');
  for (const file of [bytes, Buffer.from(marked), utf16(), utf16().swap16()]) {
    const { id } = await server.host('POST', '/studies', file);
    expect(JSON.stringify((await server.host('GET', `/studies/${id}`)).study)).toBe(JSON.stringify(study));
  }
});

test.each([
  [{ format: 3, novelty: true }, 'study.format', /newer release/],
  [{ pinz: [] }, 'study.pinz', /not a known key/],
  [{ notes: 'x'.repeat(4001) }, 'study.notes', /at most 4000/],
  [{ pins: Array(13).fill(pin('A')) }, 'study.pins', /0 to 12/],
  [{ shippers: Array(21).fill({ probability: 1 }) }, 'study.shippers', /0 to 20/],
  [{ history: { source: 'a', values: Array(50_001).fill(1) } }, 'study.history.values', /50,000/],
  [{ history: { source: 'a', values: [1, 2], dates: ['2025-01-01'] } }, 'study.history.dates', /each value/],
  [{ history: { source: 'a', values: [1], dates: ['2025-02-30'] } }, 'study.history.dates.0', /a date/],
])('bad study %# is refused by name', async (fault, field, message) => {
  expect(await refusalOf('POST', '/studies', { ...DRAFT, ...fault })).toEqual({
    code: 'invalid',
    field,
    message: expect.stringMatching(message),
  });
});

test('a file that is not a study is refused', async () => {
  expect((await refusalOf('POST', '/studies', Buffer.from('{\n"name": "a",\n}'))).message).toContain(
    'line 3',
  );
  const legacy = Buffer.from(JSON.stringify({ ...DRAFT, name: 'Café' }), 'latin1');
  expect((await refusalOf('POST', '/studies', legacy)).message).toContain('Save it as UTF-8');
  expect((await refusalOf('POST', '/studies', Buffer.from('date,volume\n'))).code).toBe('unreadable');
  expect((await refusalOf('POST', '/studies', Buffer.alloc(STUDY_LIMITS.bytes + 1))).code).toBe('too-large');
});

test('a link reads its own study as it now is, until it is revoked or the study deleted', async () => {
  const [mine, other] = [await create(), await create({ name: 'Secret' })];
  const share = async ({ path }) => (await server.host('POST', `${path}/links`)).token;
  const [token, otherToken] = [await share(mine), await share(other)];
  const statusWith = async (key: string) => (await server.request('GET', '/shared', key)).status;
  await mine.save(1, { notes: 'Newer' });
  expect(await server.call('GET', '/shared', token)).toMatchObject({
    id: mine.id,
    study: { notes: 'Newer' },
  });
  expect(await statusWith(token.replace(mine.id, other.id))).toBe(401);
  expect((await server.request('GET', mine.path, token)).status).toBe(403);

  const copy = await server.host('POST', `${mine.path}/duplicate`);
  expect(await server.host('GET', `/studies/${copy.id}/links`)).toEqual({ links: 0 });
  await server.host('DELETE', `${mine.path}/links`);
  expect([await statusWith(token), await statusWith(otherToken)]).toEqual([401, 200]);
  await server.host('DELETE', other.path);
  expect(await statusWith(otherToken)).toBe(401);
});

test("the workbook holds the model's figures, and users' text as text", async () => {
  const hostile = '=HYPERLINK("x")</t><f>1</f>';
  const { path } = await create({
    pins: [pin(hostile, { notes: '@SUM(1)\u0000' })],
    shippers: [{ probability: 1, truckRate: 0.485 }, { probability: 1 }],
    history: { source: 'a.csv', values: [33_000, 600_000], dates: ['2025-01-01', null] },
    settings: { risk: { runs: 100_000 } },
  });
  const { bytes } = await server.request('GET', `${path}/export.xlsx`, server.hostKey);
  const sheets = Object.fromEntries((await readWorkbook(bytes)).map(({ sheet, data }) => [sheet, data]));
  expect(sheets.Contracts[2].slice(0, 5)).toEqual([
    'Most profit',
    0.88,
    0.4479,
    17,
    expect.closeTo(74_130, 0),
  ]);
  expect(sheets.Contracts[3][0]).toBe(hostile);
  expect(sheets.Quote[0].slice(1, 3)).toEqual(['Fee (THB per bogie per day)', 'Rate (THB per litre)']);
  expect(sheets.Quote[1].slice(0, 7)).toEqual([
    'The quote',
    10,
    0.436,
    15,
    15,
    expect.closeTo(69_229, 0),
    expect.closeTo(60_240, 0),
  ]);
  expect(sheets.Stress).toHaveLength(19);
  expect(sheets['Shipper costs']).toHaveLength(62);
  expect(sheets['Possible shippers'][1].slice(1, 3)).toEqual([0.5, 0.485]);
  expect(sheets.Replay[2].slice(2, 5)).toEqual([600_000, 17, 39_000]);
  expect(sheets.Risk).toEqual([['Not calculated'], [expect.stringContaining('runs must be')]]);
  expect(Object.values(unzipSync(bytes)).filter((part) => /<f[ >]/.test(strFromU8(part)))).toEqual([]);
});

describe('on SQLite', () => {
  let data: string;
  let own: typeof server;
  const inFile = (name: string, work: (database: Sqlite) => unknown) => {
    const database = new Sqlite(join(data, name));
    try {
      return work(database);
    } finally {
      database.close();
    }
  };
  const column = (sql: string, name = 'raildeal.sqlite') =>
    inFile(name, (database) =>
      database
        .prepare(sql)
        .all()
        .map((row) => Object.values(row)[0]),
    );
  beforeEach(async () => {
    data = scratchFolder();
    own = await startServer({ data, databaseUrl: null });
  });
  afterEach(async () => {
    await own.close();
    rmSync(data, { recursive: true });
  });

  test('a long history is stored once, however many pins and versions use it, and a list goes with its last version', async () => {
    const history = longHistory();
    const { path, study, save, kept } = await create({ history }, own);
    const scenario = { ...study.scenario, demand: { family: 'empirical', values: history.values } };
    const pins = [...'ABC'].map((name) => pin(name, { scenario }));
    for (let base = 1; base <= 4; base++) await save(base, { scenario, pins: pins.slice(base - 1) });
    expect(await kept()).toHaveLength(5);
    expect(column('SELECT count(*) FROM study_series')).toEqual([2]);
    for (const [index, value] of [1, 2, 3].entries()) {
      await save(5 + index, {
        scenario: { ...scenario, demand: { family: 'empirical', values: Array(40).fill(value) } },
      });
    }
    expect(column('SELECT count(*) FROM study_series')).toEqual([3]);
    await own.host('DELETE', path);
    expect(column('SELECT count(*) FROM study_series')).toEqual([0]);
  });

  test('a study whose creation was cut short is cleared at the next start, with its lists', async () => {
    const { path, study } = await create({ history: longHistory() }, own);
    const lists = column('SELECT study_id FROM study_series');
    await own.kill('SIGKILL');
    inFile('raildeal.sqlite', (database) =>
      database.exec(`INSERT INTO studies (id, revision) VALUES ('0123456789abcdef', 0);
        INSERT INTO study_series (study_id, hash, items) VALUES ('0123456789abcdef', 'staged', '[1]')`),
    );
    await own.start();
    expect(column('SELECT revision FROM studies')).toEqual([1]);
    expect(column('SELECT study_id FROM study_series')).toEqual(lists);
    expect((await own.host('GET', path)).study).toEqual(study);
  });

  test('a version is kept once it covers five minutes of work', async () => {
    const { save, kept } = await create({}, own);
    await save(1, { notes: 'Before lunch' });
    inFile('raildeal.sqlite', (database) =>
      database.exec('UPDATE study_revisions SET began_at = began_at - 300000'),
    );
    await save(2, { notes: 'After lunch' });
    expect(await kept()).toEqual([3, 2, 1]);
  });

  test('a file with only the first migration is backed up, then migrated, and opens whole', async () => {
    const { session, railroad, shipper } = await seatPair(own);
    await railroad.play(OFFER);
    await shipper.play({ type: 'reserve', bogies: 12 });
    const results = await own.host('GET', `${session.path}/results`);
    closeClients();
    await own.kill('SIGTERM');
    const first = [
      'migrations',
      'sqlite_sequence',
      'sessions',
      'commands',
      'players',
      'game_tables',
      'plans',
      'socket_io_attachments',
      'preferences',
    ];
    const later = column("SELECT name FROM sqlite_master WHERE type = 'table'").filter(
      (name) => !first.includes(name),
    );
    inFile('raildeal.sqlite', (database) =>
      database.exec(`PRAGMA foreign_keys = OFF; ${later.map((name) => `DROP TABLE ${name};`).join(' ')}
        ALTER TABLE sessions DROP COLUMN host_id; DELETE FROM migrations WHERE name NOT LIKE 'Sessions%'`),
    );
    const moves = column('SELECT record FROM commands');

    await own.start();
    const backups = readdirSync(join(data, 'backups'));
    expect(backups).toEqual([expect.stringMatching(/^before-migration-.*\.sqlite$/)]);
    expect(column('SELECT name FROM migrations', join('backups', backups[0]))).toEqual([
      'Sessions1797724800000',
    ]);
    expect(column('SELECT record FROM commands', join('backups', backups[0]))).toEqual(moves);
    expect(results.rounds).toHaveLength(1);
    expect(await own.host('GET', `${session.path}/results`)).toEqual(results);
    expect((await create({}, own)).study.name).toBe(DRAFT.name);
  });
});
