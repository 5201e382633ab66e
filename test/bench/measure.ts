import { execFileSync } from 'node:child_process';

export function percentile(values: number[], share: number) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];
}

export const median = (values: number[]) => percentile(values, 0.5);

export async function millisecondsOf(work: () => unknown) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

/** Resident memory. */
export const megabytesOf = (pid: number) =>
  Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024;

export const figure = (value: number, digits = 0) =>
  value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits });

/** Prints one line. `met` is left out for a reference, which has no target. */
export function report(name: string, result: string, met?: boolean) {
  console.log(`${met === undefined ? '      ' : met ? 'met   ' : 'MISSED'}  ${name.padEnd(66)} ${result}`);
}

/** Runs `work` on every item, so many at a time. */
export async function inBatches<Item, Result>(
  items: Item[],
  size: number,
  work: (item: Item) => Promise<Result>,
) {
  const results: Result[] = [];
  for (let from = 0; from < items.length; from += size)
    results.push(...(await Promise.all(items.slice(from, from + size).map(work))));
  return results;
}

export const range = (length: number) => Array.from({ length }, (_, index) => index);
