import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { networkAnswers } from '@raildeal/protocol';
import readWorkbook from 'read-excel-file/node';
import { expectOneLine, raildeal, useServer } from '../support/server.js';

const server = useServer();
const [{ network, responses, best }] = JSON.parse(
  readFileSync('libs/model/src/testing/fixtures/networks.json', 'utf8'),
).networks;
const [{ tariff }] = responses;
const ask = (route: string, body) => server.host('POST', `/analysis/network/${route}`, body);

function fileOf(content) {
  const file = join(server.data, 'network.json');
  writeFileSync(file, JSON.stringify(content));
  return file;
}

test('the routes give the reference answers in their documented shapes, and the command prints the same', async () => {
  const answers = {
    response: await ask('response', { network, tariff }),
    stress: await ask('stress', { network, tariff, doubts: { demand: 0 } }),
    design: await ask('design', { network }),
    lanes: await ask('lanes', { network }),
    pricing: await ask('pricing', { network }),
  };
  for (const [name, answer] of Object.entries(answers))
    expect(networkAnswers[name].parse(answer)).toEqual(answer);
  expect(answers.response.lanes.map(({ wagons }) => wagons)).toEqual(responses[0].wagons);
  expect(answers.stress.shippers).toHaveLength(6);
  expect(answers.design).toMatchObject({
    tariff: best.tariff,
    railroadProfit: expect.closeTo(best.railroadProfit, 2),
    exact: true,
  });
  expect(answers.pricing).toMatchObject({
    laneByLane: answers.lanes,
    oneTariff: { best: { tariff: best.tariff } },
  });

  const printed = async (...flags) => (await raildeal(['network', fileOf(network), ...flags])).stdout;
  expect(JSON.parse(await printed('--json'))).toEqual(answers.design);
  expect(JSON.parse(await printed('--json', '--both'))).toEqual(answers.pricing);
  expect(
    JSON.parse(await printed('--json', '--fee', 'small=60,31', '--fee', 'large=254.2', '--rate', '0.000633')),
  ).toEqual(answers.response);
  expect(await printed()).toMatch(/^Price .*small 1400, large 2300.*No tariff on the price grid earns more/s);
});

test('a network that does not hold together is refused by name', async () => {
  const broken = { ...network, lanes: [{ ...network.lanes[0], to: 'Nowhere' }] };
  expect(
    await server.request('POST', '/analysis/network/design', server.hostKey, { network: broken }),
  ).toMatchObject({
    status: 400,
    body: {
      error: { code: 'invalid', field: 'network.lanes.0.to', message: expect.stringContaining('“Nowhere”') },
    },
  });
  await expectOneLine(['network', fileOf(broken)], /no leg reaches “Nowhere”/);
  await expectOneLine(['network', 'sample', '--rate', '0.001'], /no fee for “Two-axle”/);
});

test('a network is listed, versioned, copied and exported like any study, even while half built', async () => {
  const wagons = [{ ...network.wagons[0], name: 'series' }];
  const draft = {
    kind: 'network',
    name: 'Depots',
    network: { ...network, wagons },
    tariff: { fees: { series: 5 }, rate: 0 },
  };
  const { id } = await server.host('POST', '/studies', draft);
  const path = `/studies/${id}`;
  const { study } = await server.host('GET', path);
  expect(study).toMatchObject({ format: 2, ...draft });
  expect((await server.host('GET', '/studies')).studies).toMatchObject([
    { id, kind: 'network', lanes: 3, fee: 0, rate: 0, pins: 0, source: null },
  ]);

  await server.host('PUT', path, { base: 1, study: { ...study, notes: 'Edited' } });
  await server.host('PUT', path, {
    base: 2,
    study: { ...study, network: { ...study.network, legs: [], lanes: network.lanes.slice(1) } },
  });
  expect((await server.host('GET', `${path}/revisions`)).revisions.map(({ lanes }) => lanes)).toEqual([
    2, 3, 3,
  ]);
  const sheets = await readWorkbook(
    (await server.request('GET', `${path}/export.xlsx`, server.hostKey)).bytes,
  );
  expect(sheets.map(({ sheet }) => sheet)).toEqual([
    'Not worked out',
    'Wagons',
    'Legs',
    'Lanes',
    'Assumptions',
  ]);

  await server.host('POST', `${path}/restore`, { base: 3, revision: 1 });
  const copy = await server.host('POST', `${path}/duplicate`);
  expect(await server.host('GET', `/studies/${copy.id}/export.json`)).toEqual({
    ...study,
    name: 'Depots (copy)',
  });
});
