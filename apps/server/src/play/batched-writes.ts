import type { Writable } from 'node:stream';
import type { Socket } from 'socket.io';

type Connection = Socket['conn'];

/** The parts of engine.io's connection that it does not declare. */
interface Flushing {
  flush: () => void;
  transport: { socket?: { _socket?: Writable } };
}

const waiting = new Set<Flushing>();

function flushAll(): void {
  for (const connection of waiting) {
    waiting.delete(connection);
    const wire = connection.transport.socket?._socket;
    wire?.cork();
    (Object.getPrototypeOf(connection) as Flushing).flush.call(connection);
    wire?.uncork();
  }
}

function flushSoon(this: Flushing): void {
  if (waiting.size === 0) process.nextTick(flushAll);
  waiting.add(this);
}

/**
 * Sends all that one turn of the event loop has for a connection in one write. A move's view and its acknowledgement
 * then share a system call, and system calls are the largest cost of a move.
 */
export function batchWrites(connection: Connection): void {
  (connection as unknown as Flushing).flush = flushSoon;
}
