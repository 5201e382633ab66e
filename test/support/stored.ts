import assert from 'node:assert/strict';
import { join } from 'node:path';
import { execute, Session } from '@raildeal/game';
import { Sqlite } from '../../apps/server/src/storage/sqlite.js';
import type { Acknowledged } from './game.js';
import { queryPostgres } from './postgres.js';
import type { TestServer } from './server.js';

/** Runs SQL on a server's database from outside, whichever kind it is. */
export async function sql(server: TestServer, statement: string) {
  if (server.databaseUrl) return queryPostgres(server.databaseUrl, statement);
  const database = new Sqlite(join(server.data, 'raildeal.sqlite'));
  try {
    return database.prepare(statement).all();
  } finally {
    database.close();
  }
}

const plain = (value: unknown) => JSON.parse(JSON.stringify(value));

/** Checks that replaying a session's log gives its stored state, and that it holds each acknowledged move once. */
export async function auditSession(server: TestServer, id: string, acknowledged: Acknowledged[] = []) {
  const rows = (table: string, order: string) =>
    sql(server, `SELECT * FROM ${table} WHERE session_id = '${id}' ORDER BY ${order}`);
  const [head] = await sql(server, `SELECT * FROM sessions WHERE id = '${id}'`);
  const [{ plan }] = await rows('plans', 'session_id');
  const log = await rows('commands', 'version');
  assert.deepEqual(
    plain(log.map(({ version }) => version)),
    plain(Array.from({ length: head.version }, (_, index) => index + 1)),
  );

  const replayed = new Session(JSON.parse(plan), head.kind);
  for (const { record, at } of log) execute(replayed, JSON.parse(record), at);
  const stored = async (table: string, order: string) =>
    plain((await rows(table, order)).map(({ record }) => JSON.parse(record)));
  const byId = (a: { id: string }, b: { id: string }) => a.id.localeCompare(b.id);
  assert.deepEqual(await stored('game_tables', 'round, number'), plain(replayed.allTables()));
  assert.deepEqual((await stored('players', 'id')).sort(byId), plain(replayed.records().players.sort(byId)));
  assert.deepEqual(JSON.parse(head.controls), plain(replayed.controls));

  const keyOf = ({ playerId, turn, type, fee, rate, bogies }: Acknowledged) =>
    JSON.stringify([playerId, turn, type, fee, rate, bogies]);
  const logged = log
    .map(({ record }) => JSON.parse(record))
    .filter(({ type }) => type === 'move')
    .map(({ playerId, move }) => keyOf({ playerId, ...move }));
  const distinct = new Set(logged);
  assert.equal(distinct.size, logged.length, 'a move was logged twice');
  assert.deepEqual(
    plain(acknowledged.map(keyOf).filter((key) => !distinct.has(key))),
    plain([]),
    'an acknowledged move was lost',
  );
  return { status: head.status as string, moves: logged.length };
}
