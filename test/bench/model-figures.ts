import { bestResponse, optimalContract, parseScenario, PRESETS, tabulate } from '@raildeal/model';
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
}
