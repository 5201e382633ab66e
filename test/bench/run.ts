// Prints the figures of docs/performance.md. Name parts to run only those: npm run bench -- play memory
import { availableParallelism, cpus } from 'node:os';
import { holdUps, joining, memory, reports } from './load-figures.js';
import { model } from './model-figures.js';
import { network } from './network-figures.js';
import { pages } from './page-figures.js';
import { compareServerCounts, compareWithReferences, costOfOneMove } from './play-figures.js';

const PARTS: Record<string, () => Promise<unknown>> = {
  model,
  network,
  play: compareWithReferences,
  servers: compareServerCounts,
  move: costOfOneMove,
  joining,
  reports,
  'hold-ups': holdUps,
  pages,
  memory,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (chosen.some((name) => !(name in PARTS))) {
  console.error(`The parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exit(1);
}
console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node.js ${process.versions.node}`);
for (const name of chosen) await PARTS[name]();
process.exit(0);
