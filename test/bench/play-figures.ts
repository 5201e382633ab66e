import { setTimeout as sleep } from 'node:timers/promises';
import { createRandom } from '@raildeal/model';
import { startPostgres } from '../support/postgres-server.js';
import { startServer } from '../support/server.js';
import { type Arena, disconnect, type Pair, playTable } from './driver.js';
import { figure, median, millisecondsOf, percentile, range, report } from './measure.js';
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

/** The median of three games of ten rounds. */
async function movesPerSecond(arena: Arena) {
  const rates: number[] = [];
  while (rates.length < 3) {
    const elapsed = await withPairs(arena, TABLES, 10, (pairs) =>
      millisecondsOf(() => Promise.all(pairs.map((pair) => playTable(pair)))),
    );
    rates.push((TABLES * 10 * 4 * 1000) / elapsed);
  }
  return median(rates);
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

function thinkingLatency(arena: Arena) {
  return withPairs(arena, TABLES, 3, async (pairs) => {
    const random = createRandom('thinking');
    const times: number[] = [];
    const options = { think: () => sleep(2000 + 3000 * random()), shown: (time: number) => times.push(time) };
    await Promise.all(pairs.map((pair) => playTable(pair, options)));
    return { p50: median(times), p99: percentile(times, 0.99) };
  });
}

async function measureArena(name: string, arena: Arena) {
  try {
    const figures = {
      rate: await movesPerSecond(arena),
      burst: await burstMilliseconds(arena),
      ...(await thinkingLatency(arena)),
    };
    const { rate, burst, p50, p99 } = figures;
    report(
      name,
      `${figure(rate)} moves/s; burst ${figure(burst)} ms; thinking p50 ${figure(p50, 1)}, p99 ${figure(p99, 1)} ms`,
    );
    return figures;
  } finally {
    await arena.close();
  }
}

export async function compareWithReferences() {
  const floor = await measureArena('The floor', await floorArena());
  const peer = await measureArena('boardgame.io, in memory', await peerArena());
  const own = await measureArena('Raildeal on SQLite', raildealArena([await startServer()]));
  report(
    'Moves per second against the floor',
    `${figure(own.rate / floor.rate, 2)} times`,
    own.rate >= floor.rate / 2,
  );
  report(
    'Moves per second against boardgame.io',
    `${figure(own.rate / peer.rate, 2)} times`,
    own.rate > peer.rate,
  );
  report('Move to both screens, p99', `${figure(own.p99, 1)} ms`, own.p99 < 100);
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
      await measureArena(
        `Raildeal on PostgreSQL, ${count === 1 ? 'one server' : 'two servers, every table split'}`,
        raildealArena(servers),
      );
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
