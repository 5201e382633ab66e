import { io, type Socket } from 'socket.io-client';
import { inBatches } from './measure.js';

export interface Seen {
  status: string;
  round: number;
  turn: string;
  moves: string[];
  version: number;
}

const TERMS: Record<string, object> = { offer: { fee: 1000, rate: 0.3169 }, reserve: { bogies: 16 } };

/** One player's real socket. Every server under test is driven through this. */
export class Seat {
  view!: Seen;
  private waiters: (() => boolean)[] = [];

  constructor(readonly socket: Socket) {
    socket.on('view', (view) => this.see(view));
  }

  until(test: (view: Seen) => unknown = () => true) {
    return new Promise<Seen>((resolve) => {
      const check = () => Boolean(this.view && test(this.view)) && (resolve(this.view), true);
      if (!check()) this.waiters.push(check);
    });
  }

  /** Makes the first open move, and resolves with the view that shows it. */
  async move() {
    const { turn, moves } = this.view;
    await this.send({ turn, type: moves[0], ...TERMS[moves[0]] });
    return this.until((view) => view.turn !== turn);
  }

  protected async send(move: object) {
    const ack = await this.socket.emitWithAck('move', move);
    if (!ack.ok) throw new Error(ack.error.message);
  }

  protected see(view: Seen) {
    this.view = view;
    this.waiters = this.waiters.filter((check) => !check());
  }
}

export type Pair = [railroad: Seat, shipper: Seat];

/** A server with tables that are ready to play. */
export interface Arena {
  seat: (tables: number, rounds: number) => Promise<Pair[]>;
  close: () => Promise<unknown>;
}

export const connect = (url: string, auth: object = {}) =>
  io(url, { auth, forceNew: true, transports: ['websocket'], reconnection: false });

export const disconnect = (pairs: Pair[]) => pairs.flat().forEach(({ socket }) => socket.close());

/** Connects two seats for each table, and waits for their first views. */
export function connectPairs<Table>(
  tables: Table[],
  seatOf: (table: Table, seat: number) => Seat | Promise<Seat>,
) {
  return inBatches(tables, 50, async (table) => {
    const pair = [await seatOf(table, 0), await seatOf(table, 1)] as Pair;
    await Promise.all(pair.map((seat) => seat.until()));
    return pair;
  });
}

export interface PlayOptions {
  /** Awaited before each move. */
  think?: () => Promise<unknown>;
  /** Given the time from a move's sending until both screens show it. */
  shown?: (milliseconds: number, round: number) => void;
  /** Stops the game early. */
  stop?: () => boolean;
}

/** Plays a table's whole game: offer, reserve and two readies a round. */
export function playTable(pair: Pair, { think, shown, stop }: PlayOptions = {}) {
  return Promise.race(
    pair.map(async (seat, index) => {
      for (;;) {
        const { status, round } = await seat.until(
          ({ status, moves }) => status === 'finished' || moves.length > 0,
        );
        if (status === 'finished' || stop?.()) break;
        await think?.();
        const sent = performance.now();
        const { version } = await seat.move();
        if (shown)
          void pair[1 - index]
            .until((view) => view.version >= version)
            .then(() => shown(performance.now() - sent, round));
      }
      if (!stop?.()) await pair[1 - index].until(({ status }) => status === 'finished');
    }),
  );
}
