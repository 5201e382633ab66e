import type { TestServer } from '../support/server.js';
import { type Arena, connect, connectPairs, Seat } from './driver.js';
import { inBatches, range } from './measure.js';

/** A class in its lobby. With two servers, the two seats of every table are on different ones. */
export async function fillLobby(servers: TestServer[], tables: number, setup: object) {
  const [server] = servers;
  const { id, code } = await server.host('POST', '/sessions', {
    scenario: 'thai-diesel-both',
    seating: 'pairs',
    turnSeconds: 600,
    ...setup,
  });
  const join = (number: number) =>
    server.call('POST', '/join', undefined, { code, name: `Student ${number}` });
  const joined = await inBatches(range(2 * tables), 100, join);
  const tokens = new Map(joined.map(({ playerId, token }) => [playerId, token]));
  // The console lists players in order of arrival, which is the order in which they are paired.
  const { players } = await server.host('GET', `/sessions/${id}`);
  const pairs = await connectPairs(range(tables), (table, seat) => {
    return new Seat(
      connect(servers[seat % servers.length].url, { token: tokens.get(players[2 * table + seat].id) }),
    );
  });
  const start = async () => {
    await server.host('POST', `/sessions/${id}/start`);
    await Promise.all(pairs.flat().map((seat) => seat.until(({ status }) => status === 'playing')));
    return pairs;
  };
  return { id, pairs, start };
}

/** Every class has a turn clock, and its console and projector open. */
export function raildealArena(servers: TestServer[]): Arena {
  const [server] = servers;
  return {
    async seat(tables, rounds) {
      const { id, pairs, start } = await fillLobby(servers, tables, { rounds });
      const watchers = [
        connect(server.url, { token: server.hostKey, sessionId: id }),
        connect(server.url, await server.host('POST', `/sessions/${id}/projector`)),
      ];
      pairs[0][0].socket.once('disconnect', () => watchers.forEach((socket) => socket.close()));
      return start();
    },
    close: () => Promise.all(servers.map((server) => server.close())),
  };
}
