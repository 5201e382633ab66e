import {
  bestResponse,
  optimalContract,
  parseScenario,
  PRESETS,
  quoteContract,
  stressContract,
  tabulate,
} from '@raildeal/model';
import { figure, median, millisecondsOf, range, report } from './measure.js';

export async function model() {
  const base = PRESETS['thai-diesel-both'].scenario;
  const market = tabulate(base);
  const calls = 1_000_000;
  let reserved = 0;
  const elapsed = await millisecondsOf(() => {
    for (let call = 0; call < calls; call += 1)
      reserved += bestResponse(market, { fee: call % 5000, rate: 0.3169 });
  });
  const microseconds = (elapsed * 1000) / calls;
  report(
    'Best response, scenario already tabulated',
    `${figure(microseconds, 2)} µs`,
    microseconds < 5 && reserved > 0,
  );

  // Each scenario is new, so nothing is tabulated in advance. The first also pays for compiling the code.
  const times = range(500).map((index) => {
    const scenario = parseScenario({
      ...base,
      demand: { family: 'lognormal', mu: 12.5 + index / 1000, sigma: 0.488 },
    });
    const began = performance.now();
    optimalContract(tabulate(scenario), scenario);
    return performance.now() - began;
  });
  report(
    'Optimal contract, 60 bogies, from a cold scenario',
    `${figure(median(times), 2)} ms; first call ${figure(times[0], 1)} ms`,
    median(times) < 2,
  );

  const quotes = [];
  for (let run = 0; run < 21; run += 1) quotes.push(await millisecondsOf(() => quoteContract(base)));
  report(
    'Quote for thai-diesel-both',
    `${figure(median(quotes))} ms; first call ${figure(quotes[0])} ms`,
    Math.max(quotes[0], median(quotes)) < 200,
  );

  const stresses = [];
  for (let step = 0; step < 500; step += 1)
    stresses.push(await millisecondsOf(() => stressContract(base, { fee: 1000, rate: step / 1100 })));
  report('Stress test, from a cold scenario', `${figure(median(stresses), 2)} ms`, median(stresses) < 16);
}
