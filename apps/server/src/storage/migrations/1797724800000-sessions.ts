import type { MigrationInterface, QueryRunner } from 'typeorm';

const STATEMENTS = [
  `CREATE TABLE sessions (
    id text PRIMARY KEY,
    code text UNIQUE,
    kind text NOT NULL,
    name text NOT NULL,
    status text NOT NULL,
    player_count integer NOT NULL,
    controls text NOT NULL,
    version integer NOT NULL,
    due_at double precision,
    created_at double precision NOT NULL,
    updated_at double precision NOT NULL
  )`,
  'CREATE INDEX sessions_due ON sessions (due_at) WHERE due_at IS NOT NULL',
  'CREATE INDEX sessions_kind ON sessions (kind)',
  `CREATE TABLE plans (
    session_id text PRIMARY KEY REFERENCES sessions (id),
    plan text NOT NULL
  )`,
  `CREATE TABLE players (
    session_id text NOT NULL,
    id text NOT NULL,
    version integer NOT NULL,
    record text NOT NULL,
    PRIMARY KEY (session_id, id)
  )`,
  'CREATE INDEX players_version ON players (session_id, version)',
  `CREATE TABLE game_tables (
    session_id text NOT NULL,
    round integer NOT NULL,
    number integer NOT NULL,
    version integer NOT NULL,
    record text NOT NULL,
    PRIMARY KEY (session_id, round, number)
  )`,
  'CREATE INDEX game_tables_version ON game_tables (session_id, version)',
  `CREATE TABLE commands (
    session_id text NOT NULL,
    version integer NOT NULL,
    at double precision NOT NULL,
    record text NOT NULL,
    PRIMARY KEY (session_id, version)
  )`,
  'CREATE TABLE preferences (name text PRIMARY KEY, value text NOT NULL)',
];

/** The PostgreSQL adapter for socket.io passes large packets through this table, and sweeps it. */
const ADAPTER_TABLE = `CREATE TABLE socket_io_attachments (
  id bigserial UNIQUE,
  created_at timestamptz DEFAULT now(),
  payload bytea
)`;

export class Sessions1797724800000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const statement of STATEMENTS) await runner.query(statement);
    if (runner.dataSource.options.type === 'postgres') await runner.query(ADAPTER_TABLE);
  }

  async down(runner: QueryRunner): Promise<void> {
    const tables = [
      'socket_io_attachments',
      'preferences',
      'commands',
      'game_tables',
      'players',
      'plans',
      'sessions',
    ];
    for (const table of tables) await runner.query(`DROP TABLE IF EXISTS ${table}`);
  }
}
