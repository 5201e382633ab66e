import { once } from 'node:events';
import { request } from 'node:http';
import { PRESETS } from '@raildeal/model';
import { analysisAnswers } from '@raildeal/protocol';
import { useServer } from '../support/server.js';

const server = useServer();
const analyse = (name, body) => server.host('POST', `/analysis/${name}`, body);

const scenario = 'thai-diesel-both';
const written = PRESETS[scenario].scenario;
const contract = { fee: 1000, rate: 0.3169 };
const constant = (value) => ({ family: 'constant', value });
const season = (days) => ({ days, demand: constant(days) });

const EXAMPLES = {
  response: [
    { scenario, contract },
    { bogies: 16, shipperCost: expect.closeTo(150_095.66, 2), proposition2: { bogies: 16 } },
  ],
  design: [{ scenario }, { optimal: { fee: 0.88, rate: 0.4479, bogies: 17 }, firstBest: { bogies: 17 } }],
  stress: [
    { scenario, contract },
    { worstProfit: expect.closeTo(36_826.33, 2), assumed: { bogies: 16 } },
  ],
  quote: [
    { scenario },
    { quote: { fee: 10, rate: 0.436, cap: 15, bogies: 15, worstProfit: expect.closeTo(60_239.87, 2) } },
  ],
  today: [
    { scenario, baseline: { ...contract, bogies: 12 } },
    { bogies: 12, bestResponse: 16, explained: false },
  ],
  'back-test': [
    { scenario, history: Array(60).fill(330_000) },
    { below: 0, within: 2, periods: [{ from: 32, days: 14, demandChange: 0 }, { from: 46 }] },
  ],
  allocation: [{ scenario, rate: 0.3169, bogies: 7 }, { exact: { min: 3868.03, max: 4386.85 } }],
  solve: [{ scenario, goal: { kind: 'saving', saving: 30_000 } }, { optimal: { fee: 505.94, rate: 0.3689 } }],
  frontier: [
    { scenario, points: 2 },
    { frontier: [{ fee: 0.88 }, { shipperSaving: expect.closeTo(83_140.2, 1) }] },
  ],
  map: [{ scenario }, { coordinating: { bestForRailroad: { fee: 0.88 } } }],
  cliff: [{ scenario, contract }, { figures: { fee: { above: { bogies: 15 }, below: { bogies: 17 } } } }],
  tornado: [
    { scenario, contract, swing: 0.05 },
    { bars: expect.arrayContaining([expect.objectContaining({ figure: 'rate' })]) },
  ],
  sweep: [
    {
      scenario,
      contract: { fee: 0.88, rate: 0.4479 },
      figure: 'truckRate',
      from: 0.485,
      to: 0.49,
      points: 2,
    },
    { points: [{ held: { bogies: 11 } }, { held: { bogies: 17 } }] },
  ],
  robust: [
    { scenario, shippers: [{ probability: 3 }, { name: 'Cheap trucks', probability: 1, truckRate: 0.485 }] },
    {
      shippers: [{ probability: 0.75 }, { name: 'Cheap trucks' }],
      naive: { outcomes: [{ bogies: 17 }, { bogies: 11 }] },
    },
  ],
  risk: [
    { scenario, contract, runs: 50, seed: 'a', truckRateVolatility: 0.2 },
    { runs: 50, shipperCost: { expected: expect.closeTo(310 * 150_095.66, 0) } },
  ],
  replay: [
    { scenario, contract, history: [0, 66_000], bogies: 1 },
    { realized: { tanksUsed: 0.5, overflowDays: 1 } },
  ],
  seasons: [
    { seasons: [season(10), season(20)] },
    { days: 30, demand: { parts: [{ weight: 10 }, { weight: 20 }] } },
  ],
};

describe.each(Object.keys(analysisAnswers))('POST /analysis/%s', (name) => {
  const [body, expected] = EXAMPLES[name];

  it('answers, with exactly the keys it documents', async () => {
    const answer = await analyse(name, body);
    expect(answer).toMatchObject(expected);
    expect(analysisAnswers[name].parse(answer)).toEqual(answer);
  });

  it('is for the host alone', async () => {
    expect((await server.request('POST', `/analysis/${name}`, undefined, body)).status).toBe(401);
  });
});

it('starts the table at no bogies, and keeps the upfront payment out of the rail cost', async () => {
  const { table } = await analyse('response', { scenario: written, contract });
  expect(table).toHaveLength(61);
  expect(table[1]).toMatchObject({ bogies: 1, upfront: 1000, rail: expect.closeTo(10_457.7, 2) });
});

it('answers null where no contract pays', async () => {
  expect(await analyse('design', { scenario: { ...written, bogieCost: 20_000 } })).toEqual({
    optimal: null,
    firstBest: { bogies: 0, surplus: 0 },
  });
});

it.each([
  ['design', 'scenario', { scenario: 'thai' }],
  ['design', 'scenario.demand.value', { scenario: { ...written, demand: constant(-1) } }],
  ['design', 'scenario.haulcost', { scenario: { ...written, haulcost: 1 } }],
  ['response', 'contract', { scenario }],
  ['response', 'contract.fee', { scenario, contract: { fee: -1, rate: 0 } }],
  ['stress', 'contract.cap', { scenario, contract: { ...contract, cap: 1.5 } }],
  ['quote', 'doubts.demand', { scenario, doubts: { demand: 5 } }],
  ['quote', 'steps.rate', { scenario, steps: { rate: 0 } }],
  ['back-test', 'history', { scenario, history: [1, 2, 3] }],
  ['solve', 'goal.bogies', { scenario, goal: { kind: 'bogies', bogies: 61 } }],
  ['solve', 'goal.kind', { scenario, goal: { kind: 'fair' } }],
  ['sweep', 'from', { scenario, contract, figure: 'truckRate', from: 0, to: 1 }],
  ['robust', 'shippers.0.probability', { scenario, shippers: [{ probability: 0 }] }],
  ['risk', 'runs', { scenario, contract, runs: 100_000 }],
  ['seasons', 'seasons', { seasons: [season(3000), season(3000)] }],
])('refuses a bad %s request, naming %s', async (name, field, body) => {
  const answer = await server.request('POST', `/analysis/${name}`, server.hostKey, body);
  expect(answer).toMatchObject({
    status: 400,
    body: { error: { field, message: expect.stringContaining(field) } },
  });
});

it('serves others during long work, and drops the work of callers who hang up', async () => {
  const long = { scenario, contract, runs: 60_000, rateVolatility: 1, truckRateVolatility: 1 };
  // Left to run, these would outlast the test's time limit.
  const callers = Array.from({ length: 150 }, () =>
    request(`${server.url}/api/v1/analysis/risk`, {
      method: 'POST',
      headers: { authorization: `Bearer ${server.hostKey}` },
    })
      .on('error', () => undefined)
      .end(JSON.stringify(long)),
  );
  await Promise.all(callers.map((caller) => once(caller, 'finish')));
  expect((await server.request('GET', '/health')).status).toBe(200);
  for (const caller of callers) caller.destroy();
  expect(await analyse('design', { scenario })).toMatchObject({ optimal: { bogies: 17 } });
});
