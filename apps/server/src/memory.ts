import { performance } from 'node:perf_hooks';
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { repeat } from './repeat.js';

const CHECK_MILLISECONDS = 10_000;
/** A server whose event loop is busy for less of the time than this has no class to hold up. */
const QUIET_SHARE = 0.02;
const WORTH_RETURNING_BYTES = 32 * 2 ** 20;
/** A class's memory is freed in stages: its sockets, then its session, then the pages that they leave half empty. */
const COLLECTIONS = 4;

/**
 * Left alone, V8 lets garbage grow to several times the live heap, and may never collect it once a class has gone.
 * This keeps the heap near what is in use, and gives memory back when the server falls quiet. Returns the way to stop.
 */
export function keepMemorySmall(): () => Promise<void> {
  setFlagsFromString('--heap-growing-percent=40');
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  const heap = (): number => getHeapStatistics().total_physical_size;
  const atStart = heap();
  let since = performance.eventLoopUtilization();
  let left = 0;
  return repeat('Returning memory', CHECK_MILLISECONDS, () => {
    if (performance.eventLoopUtilization(since).utilization > QUIET_SHARE) left = COLLECTIONS;
    else if (left > 0 && heap() > atStart + WORTH_RETURNING_BYTES) {
      left -= 1;
      collect();
    }
    since = performance.eventLoopUtilization();
  });
}
