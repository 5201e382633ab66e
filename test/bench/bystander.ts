// A table of another class, in a process of its own so that the benchmark's other work does not delay it.
// It moves every few milliseconds until told to stop, and answers with the longest that a move took.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { TestServer } from '../support/server.js';
import { playTable } from './driver.js';
import { fillLobby } from './raildeal-arena.js';

const [url, hostKey] = process.argv.slice(2);
const server = Object.assign(new TestServer({ hostKey, data: '.' }), { url });
const [warmUp, ...pairs] = await (await fillLobby([server], 20, { rounds: 100 })).start();
await playTable(warmUp);

let [longest, stopped] = [0, false];
void once(process, 'message').then(() => (stopped = true));
process.send!('playing');
for (const pair of pairs) {
  await playTable(pair, {
    think: () => sleep(5),
    shown: (time) => (longest = Math.max(longest, time)),
    stop: () => stopped,
  });
}
process.send!(longest, () => process.exit());
