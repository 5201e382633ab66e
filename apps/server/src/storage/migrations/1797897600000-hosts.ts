import type { MigrationInterface, QueryRunner } from 'typeorm';

/** What was stored before has no `host_id`, and so is the owner's. */
export class Hosts1797897600000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`CREATE TABLE hosts (
      id text PRIMARY KEY,
      name text NOT NULL,
      key_hash text NOT NULL,
      created_at double precision NOT NULL
    )`);
    await runner.query(`CREATE TABLE assistants (
      session_id text NOT NULL,
      host_id text NOT NULL,
      PRIMARY KEY (session_id, host_id)
    )`);
    for (const table of ['sessions', 'studies'])
      await runner.query(`ALTER TABLE ${table} ADD COLUMN host_id text`);
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of ['sessions', 'studies'])
      await runner.query(`ALTER TABLE ${table} DROP COLUMN host_id`);
    for (const table of ['assistants', 'hosts']) await runner.query(`DROP TABLE ${table}`);
  }
}
