import type { Response } from 'express';

/** For each connection, what waits for it to close. One listener serves all of its requests. */
const waiting = new WeakMap<object, Set<() => void>>();

/**
 * Calls back once, when the answer has gone or the caller has. A response that is queued behind another on
 * its connection hears nothing of a hang-up, so the connection is watched as well.
 */
export function whenOver(response: Response, callback: () => void): void {
  const { socket } = response.req;
  if (response.closed || socket.destroyed) return callback();
  const calls = waiting.get(socket) ?? new Set();
  if (!waiting.has(socket))
    waiting.set(
      socket.once('close', () => calls.forEach((call) => call())),
      calls,
    );
  const over = (): void => void (calls.delete(over) && callback());
  calls.add(over);
  response.once('close', over);
}
