import { randomBytes } from 'node:crypto';
import pg from 'pg';

export async function queryPostgres(url: string, statement: string, parameters: unknown[] = []) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(statement, parameters)).rows;
  } finally {
    await client.end();
  }
}

export async function createTestDatabase(serverUrl: string) {
  const name = `raildeal_test_${randomBytes(6).toString('hex')}`;
  await queryPostgres(serverUrl, `CREATE DATABASE ${name}`);
  const url = new URL(serverUrl);
  url.pathname = name;
  return {
    url: url.href,
    drop: async () => void (await queryPostgres(serverUrl, `DROP DATABASE ${name} WITH (FORCE)`)),
  };
}
