import type { Server as HttpServer } from 'node:http';
import type { Server, Socket } from 'socket.io';
import { SERVER_LIMITS } from '../limits.js';

type Connection = Socket['conn'];

/** A page tries again about once a second, and makes a new connection when this one closes. */
const SIGN_INS_PER_CONNECTION = 20;
/** Roughly what a packet takes in memory besides its text. */
const PACKET_BYTES = 200;

const unsentBytes = new WeakMap<Connection, number>();

/** Whether a socket has yet to take what it was last sent. */
export const isBehind = ({ conn }: Pick<Socket, 'conn'>): boolean => (unsentBytes.get(conn) ?? 0) > 0;

/** Bounds what a connection can make the server hold, whether or not it has a token. */
export function boundConnections(server: Server): void {
  /** Connections on which nobody is signed in, oldest first. An honest one is here for a moment only. */
  const strangers = new Set<Connection>();
  const addStranger = (connection: Connection): void => {
    if (connection.readyState !== 'open') return;
    strangers.add(connection);
    if (strangers.size <= SERVER_LIMITS.strangers) return;
    const [oldest] = strangers;
    strangers.delete(oldest);
    cutOff(oldest);
  };

  server.engine.on('connection', (connection: Connection) => {
    boundBacklog(connection);
    addStranger(connection.once('close', () => strangers.delete(connection)));
    let signIns = 0;
    // In socket.io's protocol, a text that begins with 0 asks to connect.
    connection.on('data', (data: unknown) => {
      if (typeof data === 'string' && data[0] === '0' && ++signIns > SIGN_INS_PER_CONNECTION)
        cutOff(connection);
    });
  });
  server.on('connection', (socket) => {
    strangers.delete(socket.conn);
    socket.once('disconnect', () => addStranger(socket.conn));
  });

  // WebSocket pings and upgrade probes are answered below socket.io, so there the server stops listening instead.
  (server.httpServer as HttpServer).on('upgrade', (_, wire) =>
    wire.on('data', () => {
      if (wire.writableNeedDrain && !wire.isPaused()) wire.pause().once('drain', () => wire.resume());
    }),
  );
}

function boundBacklog(connection: Connection): void {
  connection.on('flush', () => unsentBytes.set(connection, 0));
  connection.on('packetCreate', ({ data }: { data?: string }) => {
    const waiting = unsentBytes.get(connection) ?? 0;
    unsentBytes.set(connection, waiting + (data?.length ?? 0) + PACKET_BYTES);
    // Not counting this packet, since a large class's console is over the limit by itself.
    if (waiting > SERVER_LIMITS.socketBacklog) process.nextTick(cutOff, connection);
  });
}

/** A polite close would wait for the other end to read. Nothing is lost: whoever comes back gets a whole view. */
function cutOff(connection: Connection): void {
  (connection.transport as { socket?: { terminate?: () => void } }).socket?.terminate?.();
  connection.close(true);
}
