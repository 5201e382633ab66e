import { setTimeout as sleep } from 'node:timers/promises';
import { createRandom } from '@raildeal/model';
import { startPostgres } from '../support/postgres-server.js';
import { startServer } from '../support/server.js';
import { type Arena, disconnect, type Pair, playTable } from './driver.js';
import { figure, inBatches, median, millisecondsOf, percentile, range, report } from './measure.js';
import { raildealArena } from './raildeal-arena.js';
import { floorArena, peerArena } from './reference-arenas.js';

const TABLES = 500;

async function withPairs<Result>(
  arena: Arena,
  tables: number,
  rounds: number,
  work: (pairs: Pair[]) => Promise<Result>,
) {
  const pairs = await arena.seat(tables, rounds);
  return work(pairs).finally(() => disconnect(pairs));
}

async function movesPerSecond(arena: Arena) {
  const elapsed = await withPairs(arena, TABLES, 10, (pairs) =>
    millisecondsOf(() => Promise.all(pairs.map((pair) => playTable(pair)))),
  );
  return (TABLES * 10 * 4 * 1000) / elapsed;
}

/** Every table makes one move at once; the median of 20 such bursts, until all 1,000 screens show it. */
function burstMilliseconds(arena: Arena) {
  return withPairs(arena, TABLES, 5, async (pairs) => {
    const bursts: number[] = [];
    const moveAndShow = async (pair: Pair, mover: number) => {
      const { version } = await pair[mover].move();
      await pair[1 - mover].until((view) => view.version >= version);
    };
    for (const step of range(20)) {
      await sleep(200);
      bursts.push(await millisecondsOf(() => Promise.all(pairs.map((pair) => moveAndShow(pair, step % 2)))));
    }
    return median(bursts);
  });
}

/** One round, with 2 to 5 seconds' thought before each move. Gives the time that each took to reach both screens. */
function thinkingTimes(arena: Arena, seed: number) {
  return withPairs(arena, TABLES, 1, async (pairs) => {
    const random = createRandom('thinking', seed);
    const times: number[] = [];
    const options = { think: () => sleep(2000 + 3000 * random()), shown: (time: number) => times.push(time) };
    await Promise.all(pairs.map((pair) => playTable(pair, options)));
    return times;
  });
}

/** The arenas take turns, at five quick games and then three slow ones, so that a slow spell of the machine falls on them all. */
async function measureArenas(named: Record<string, Arena>) {
  const entries = Object.entries(named).map(([name, arena]) => ({
    name,
    arena,
    rates: [] as number[],
    times: [] as number[],
  }));
  try {
    while (entries[0].rates.length < 5)
      for (const { arena, rates } of entries) rates.push(await movesPerSecond(arena));
    for (const seed of range(3))
      for (const { arena, times } of entries) times.push(...(await thinkingTimes(arena, seed)));
    return await inBatches(entries, 1, async ({ name, arena, rates, times }) => {
      const [rate, burst] = [median(rates), await burstMilliseconds(arena)];
      const [p50, p99] = [median(times), percentile(times, 0.99)];
      const spread = `${figure(Math.min(...rates))} to ${figure(Math.max(...rates))}`;
      report(
        name,
        `${figure(rate)} moves/s (${spread}); burst ${figure(burst)} ms; thinking p50 ${figure(p50, 1)}, p99 ${figure(p99, 1)} ms`,
      );
      return { rate, burst, p99 };
    });
  } finally {
    for (const { arena } of entries) await arena.close();
  }
}

export async function compareWithReferences() {
  const [floor, peer, own] = await measureArenas({
    'The floor': await floorArena(),
    'boardgame.io, in memory': await peerArena(),
    'Raildeal on SQLite': raildealArena([await startServer()]),
  });
  report(
    'Moves per second against the floor',
    `${figure(own.rate / floor.rate, 2)} times`,
    own.rate >= 1.5 * floor.rate,
  );
  report(
    'Moves per second against boardgame.io',
    `${figure(own.rate / peer.rate, 2)} times`,
    own.rate >= 1.5 * peer.rate,
  );
  report(
    'Move to both screens, p99, against the floor’s',
    `${figure(own.p99 / floor.p99, 1)} times`,
    own.p99 <= 2 * floor.p99,
  );
  report(
    '500 tables at once, against the floor’s time',
    `${figure(own.burst / floor.burst, 2)} times`,
    own.burst <= 2 * floor.burst,
  );
}

export async function compareServerCounts() {
  const postgres = await startPostgres();
  try {
    for (const count of [1, 2]) {
      const servers = await Promise.all(range(count).map(() => startServer({ databaseUrl: postgres.url })));
      const name = `Raildeal on PostgreSQL, ${count === 1 ? 'one server' : 'two servers, every table split'}`;
      await measureArenas({ [name]: raildealArena(servers) });
    }
  } finally {
    postgres.close();
  }
}

/** Ten tables play one after another, so that no move shares its commit. */
export async function costOfOneMove() {
  const arena = raildealArena([await startServer()]);
  const timesByRound = (tables: number) =>
    withPairs(arena, tables, 50, async (pairs) => {
      const times: number[][] = range(51).map(() => []);
      for (const pair of pairs.slice(0, 10))
        await playTable(pair, { shown: (time, round) => times[round].push(time) });
      return times;
    });
  try {
    for (const warmUp of [10, 10]) await timesByRound(warmUp);
    const [small, large] = [await timesByRound(10), await timesByRound(1000)];
    const compare = (name: string, times: number[], base: number[]) =>
      report(
        name,
        `${figure(median(times), 2)} against ${figure(median(base), 2)} ms`,
        median(times) <= 1.5 * median(base),
      );
    compare('One move, 2,000 players against 20', large.flat(), small.flat());
    compare('One move, round 50 against round 1', [...small[50], ...large[50]], [...small[1], ...large[1]]);
  } finally {
    await arena.close();
  }
}
