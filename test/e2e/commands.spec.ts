import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PRESETS } from '@raildeal/model';
import { raildeal, scratchFolder, useServer } from '../support/server.js';

const server = useServer();
const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, contents) {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

const written = (changes) =>
  JSON.stringify({ ...PRESETS['thai-diesel-fee-only'].scenario, ...changes }, null, 2);
const OFFER = ['--fee', '1000', '--rate', '0.3169'];

describe('raildeal respond', () => {
  it("gives the paper's answer", async () => {
    const { status, stdout } = await raildeal(['respond', 'thai-diesel', ...OFFER]);
    expect(status).toBe(0);
    expect(stdout).toContain('The shipper reserves 16 bogies.');
    expect(stdout).toMatch(/best 16 .*150,095\.66/);
    expect(stdout).not.toContain('188,971.90');
    expect((await raildeal(['respond', 'thai-diesel', ...OFFER, '--all'])).stdout).toContain('188,971.90');
  });

  it("prints the route's answer, and reads a decimal comma", async () => {
    const { stdout } = await raildeal([
      'respond',
      'thai-diesel',
      '--fee',
      '1000,5',
      '--rate',
      '0,316',
      '--json',
    ]);
    const body = { scenario: 'thai-diesel', contract: { fee: 1000.5, rate: 0.316 } };
    expect(JSON.parse(stdout)).toEqual(await server.host('POST', '/analysis/response', body));
  });

  it('says when the shipper would not sign', async () => {
    const { stdout } = await raildeal([
      'respond',
      file('proud.json', written({ minSaving: 50_000 })),
      ...OFFER,
    ]);
    expect(stdout).toContain('does not sign');
  });
});

describe('raildeal quote and stress', () => {
  it('gives a price that can be quoted, beside what the optimum earns at worst', async () => {
    const { stdout } = await raildeal(['quote', 'thai-diesel-both']);
    expect(stdout).toMatch(
      /fee 10 THB.*rate 0\.436 THB.*up to 15 bogies[^]*at worst.*60,239\.87[^]*4,943\.95 at worst/,
    );
  });

  it("print their routes' answers, and read a doubt as a share or a percentage", async () => {
    const doubted = [
      'thai-diesel-both',
      '--demand-doubt',
      '10%',
      '--truck-rate-doubt',
      '0,03',
      '--dispatch',
      'cheapest',
      '--json',
    ];
    const body = {
      scenario: 'thai-diesel-both',
      doubts: { demand: 0.1, truckRate: 0.03, dispatch: ['cheapest'] },
    };
    expect(
      JSON.parse(
        (await raildeal(['quote', ...doubted, '--no-cap', '--promise', '20000', '--fee-step', '50'])).stdout,
      ),
    ).toEqual(
      await server.host('POST', '/analysis/quote', {
        ...body,
        allowCap: false,
        promisedSaving: 20_000,
        steps: { fee: 50 },
      }),
    );
    expect(JSON.parse((await raildeal(['stress', ...doubted, ...OFFER, '--cap', '9'])).stdout)).toEqual(
      await server.host('POST', '/analysis/stress', {
        ...body,
        contract: { fee: 1000, rate: 0.3169, cap: 9 },
      }),
    );
    expect((await raildeal(['quote', 'thai-diesel-both', '--demand-doubt', '5'])).stderr).toContain(
      'write 5%',
    );
  });

  it('warns of a saving too thin to sign for, and says when there is no quote', async () => {
    const thin = ['--truck-rate-doubt', '0', '--demand-doubt', '0', '--indifference', '0'];
    expect(
      (
        await raildeal([
          'quote',
          file('steady.json', written({ demand: { family: 'constant', value: 330_000 } })),
          ...thin,
        ])
      ).stdout,
    ).toContain('Warning: This saves the shipper only');
    expect((await raildeal(['quote', file('dear.json', written({ bogieCost: 20_000 }))])).stdout).toContain(
      'No quote',
    );
  });
});

describe('raildeal design', () => {
  it('gives the optimum’s worst profit, and points to the quote', async () => {
    expect((await raildeal(['design', 'thai-diesel-both'])).stdout).toMatch(
      /as little as 4,943\.95[^]*raildeal quote thai-diesel-both/,
    );
  });

  it("prints the route's answer", async () => {
    const { stdout } = await raildeal(['design', 'thai-diesel-both', '--json']);
    expect(JSON.parse(stdout)).toEqual(
      await server.host('POST', '/analysis/design', { scenario: 'thai-diesel-both' }),
    );
  });

  it.each([
    ['utf8', ''],
    ['utf8', '\ufeff'],
    ['utf16le', '\ufeff'],
  ] as const)('reads a file in %s after %j', async (encoding, mark) => {
    const bytes = Buffer.from(mark + written({ currency: 'บาท' }), encoding);
    const { stdout } = await raildeal(['design', file('saved.json', bytes)]);
    expect(stdout).toContain('fee 3357.12 บาท per bogie per day, rate 0.3169');
    expect(stdout).toContain('81.7%');
  });

  it('says when there is no deal', async () => {
    const answer = await raildeal(['design', file('dear.json', written({ bogieCost: 20_000 }))]);
    expect(answer).toMatchObject({ status: 0, stdout: expect.stringMatching(/^No deal/) });
  });
});

it.each(['respond', 'design'])('shows an example in the help of %s', async (command) => {
  expect((await raildeal([command, '--help'])).stdout).toContain(
    `Example:\n  raildeal ${command} thai-diesel`,
  );
});

it.each([
  ['neither a file nor a preset (thai-diesel,', ['design', 'thai']],
  ['is a folder', ['design', folder]],
  ['it is empty', ['design', file('empty.json', '')]],
  ['on line 3', ['design', file('comma.json', '{\n"days": 1,\n}')]],
  ['not valid JSON', ['design', file('table.csv', 'day\nvolume\n')]],
  ['scenario.haulcost is not a known key', ['design', file('typo.json', written({ haulcost: 1 }))]],
  ['not a known key', ['design', file('break.json', written({ 'haul\ncost': 1 }))]],
  ['could mean 1000 or 1.000', ['respond', 'thai-diesel', '--fee', '1,000', '--rate', '0.3']],
  ['must be a number from 0', ['respond', 'thai-diesel', '--fee', '-1', '--rate', '0.3']],
  ['fee must be a number from 0 to 1e15', ['respond', 'thai-diesel', '--fee', '1e999', '--rate', '0.3']],
  ['--rate', ['respond', 'thai-diesel', '--fee', '1']],
])('fails with one line: %s', async (message, args) => {
  const { status, stdout, stderr } = await raildeal(args);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(message)]);
});
