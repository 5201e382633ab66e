import { log } from './log.js';

/** Runs a chore at intervals, never overlapping itself. The function returned stops it and awaits the last run. */
export function repeat(
  name: string,
  milliseconds: number,
  chore: () => unknown,
  { atOnce = false } = {},
): () => Promise<void> {
  let running: Promise<unknown> | undefined;
  let failing = false;
  const run = async (): Promise<void> => {
    try {
      await chore();
      failing = false;
    } catch (err) {
      if (!failing) log.warn({ err }, `${name} failed, and will be tried again`);
      failing = true;
    }
  };
  const begin = (): void => {
    running ??= run().finally(() => (running = undefined));
  };
  const timer = setInterval(begin, milliseconds).unref();
  if (atOnce) begin();
  return async () => {
    clearInterval(timer);
    await running;
  };
}
