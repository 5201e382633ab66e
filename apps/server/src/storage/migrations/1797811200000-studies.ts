import type { MigrationInterface, QueryRunner } from 'typeorm';

const TABLES = {
  studies: 'id text PRIMARY KEY, revision integer NOT NULL',
  study_revisions: `
    study_id text NOT NULL,
    revision integer NOT NULL,
    cause text NOT NULL,
    began_at double precision NOT NULL,
    saved_at double precision NOT NULL,
    glance text NOT NULL,
    hash text NOT NULL,
    history_hash text NOT NULL,
    series text NOT NULL,
    outline text NOT NULL,
    PRIMARY KEY (study_id, revision)`,
  study_series: `
    study_id text NOT NULL,
    hash text NOT NULL,
    items text NOT NULL,
    PRIMARY KEY (study_id, hash)`,
  study_links: `
    study_id text NOT NULL,
    hash text NOT NULL,
    PRIMARY KEY (study_id, hash)`,
};

export class Studies1797811200000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const [name, columns] of Object.entries(TABLES))
      await runner.query(`CREATE TABLE ${name} (${columns})`);
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const name of Object.keys(TABLES).reverse()) await runner.query(`DROP TABLE ${name}`);
  }
}
