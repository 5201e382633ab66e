import type { MigrationInterface, QueryRunner } from 'typeorm';

const TABLES = {
  lti_keys: 'name text PRIMARY KEY, jwk text NOT NULL',
  lti_platforms: `
    id text PRIMARY KEY,
    issuer text NOT NULL,
    client_id text NOT NULL,
    registration text NOT NULL,
    UNIQUE (issuer, client_id)`,
  lti_nonces: 'nonce text PRIMARY KEY, launch text NOT NULL, expires_at double precision NOT NULL',
  lti_instructors: `
    platform_id text NOT NULL,
    user_id text NOT NULL,
    host_id text NOT NULL,
    PRIMARY KEY (platform_id, user_id)`,
  lti_visits: `
    token_hash text PRIMARY KEY,
    platform_id text NOT NULL,
    host_id text NOT NULL,
    launch text,
    picked text,
    expires_at double precision NOT NULL`,
  lti_links: `
    session_id text PRIMARY KEY,
    platform_id text NOT NULL,
    course_key text NOT NULL,
    course_title text,
    resource_id text,
    line_item_url text,
    line_items_url text,
    roster_url text,
    roster_due_at double precision,
    roster_read_at double precision,
    roster_error text,
    graded_version integer NOT NULL,
    busy_until double precision NOT NULL,
    UNIQUE (platform_id, course_key, resource_id)`,
  lti_grades: `
    session_id text NOT NULL,
    student_id text NOT NULL,
    grade double precision,
    comment text NOT NULL,
    attempts integer NOT NULL,
    due_at double precision,
    sent_at double precision,
    error text,
    PRIMARY KEY (session_id, student_id)`,
};

export class Lti1797984000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const [name, columns] of Object.entries(TABLES))
      await runner.query(`CREATE TABLE ${name} (${columns})`);
    await runner.query('CREATE INDEX lti_grades_due ON lti_grades (due_at)');
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const name of Object.keys(TABLES).reverse()) await runner.query(`DROP TABLE ${name}`);
  }
}
