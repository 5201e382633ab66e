// How often the 90% band of profit holds on days that the fit never saw: `npx tsx test/bench/band-coverage.ts`.
// Given CSV files of daily volumes, it measures each of their numeric columns as well.
import { readFileSync } from 'node:fs';
import {
  backTest,
  fitHistory,
  parseScenario,
  quoteContract,
  settle,
  simulateRisk,
  tabulate,
} from '@raildeal/model';
import Papa from 'papaparse';
import { DRIFTS, driftingHistory } from '../../libs/model/src/testing/histories.js';
import { range } from './measure.js';

const YEAR = 365;
const HISTORIES = 200;

/** An illustrative route, on which an average day fills about ten tanks. */
function scenarioFor(values: number[]) {
  const { mean, fits } = fitHistory(values.map((value) => ({ value })));
  const tankCapacity = mean / 10;
  const costs = { bogieCost: 0.1 * tankCapacity, haulCost: 0.35 * tankCapacity };
  return parseScenario({
    demand: fits[0].demand,
    tankCapacity,
    truckRate: 1,
    days: YEAR,
    maxBogies: 40,
    ...costs,
    fee: { step: 1e-6 },
  });
}

/** Where the second year's profit falls in the first year's band, with and without the history: −1, 0 or 1. */
function placesOf(values: number[]) {
  const history = values.slice(0, YEAR);
  const scenario = scenarioFor(history);
  const quote = quoteContract(scenario)!;
  const earned =
    YEAR * settle(tabulate(scenario), quote, quote.bogies, values.slice(YEAR, 2 * YEAR)).railroadProfit;
  return [history, undefined].map((history) => {
    const { low, high } = simulateRisk(scenario, quote, { history, runs: 500 }).railroadProfit;
    return earned < low ? -1 : Number(earned > high);
  });
}

function print(name: string, places: number[][]) {
  const count = (band: number, place: number) => places.filter((each) => each[band] === place).length;
  const [allowing, independent] = [0, 1].map((band) => `${count(band, 0)} within, ${count(band, -1)} below`);
  console.log(`${name}, of ${places.length}: ${allowing}. With independent days: ${independent}.`);
}

for (const file of process.argv.slice(2)) {
  const { data, meta } = Papa.parse(readFileSync(file, 'utf8'), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  });
  const series = meta.fields
    .map((field) => data.map((row) => row[field]))
    .filter((values) => values.every(Number.isFinite));
  print(`${file}, second year`, series.filter(({ length }) => length >= 2 * YEAR).map(placesOf));
  const tests = series.map((values) => backTest(scenarioFor(values), values));
  const [below, within, above] = ['below', 'within', 'above'].map((place) =>
    tests.reduce((sum, test) => sum + test[place], 0),
  );
  console.log(`${file}, rolling periods: ${within} within, ${below} below, ${above} above.`);
}
for (const [name, drift] of Object.entries(DRIFTS))
  print(
    `Synthetic, ${name}`,
    range(HISTORIES).map((seed) => placesOf(driftingHistory(seed, 2 * YEAR, drift))),
  );
