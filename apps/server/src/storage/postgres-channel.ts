import pg from 'pg';
import { repeat } from '../repeat.js';
import { POSTGRES_PATIENCE } from './postgres-database.js';

const CHECK_MILLISECONDS = 1_000;
const UNSENT_LIMIT = 1_000;

/**
 * Carries short texts to every server on one PostgreSQL, the sender included, by LISTEN and NOTIFY. It makes
 * a new connection when its own breaks or goes silent, and drops what is sent meanwhile.
 */
export class PostgresChannel {
  private client: pg.Client | undefined;
  private listening = false;
  private unsent: string[] = [];
  private sending = false;
  private readonly stop: () => Promise<void>;

  constructor(
    private readonly connectionString: string,
    private readonly hear: (text: string) => void,
  ) {
    this.stop = repeat('The link to other servers', CHECK_MILLISECONDS, () => this.check(), { atOnce: true });
  }

  /** PostgreSQL takes under 8,000 bytes. */
  send(text: string): void {
    if (!this.listening || this.unsent.length >= UNSENT_LIMIT) return;
    this.unsent.push(text);
    void this.flush();
  }

  async close(): Promise<void> {
    this.drop(this.client);
    await this.stop();
  }

  private async check(): Promise<void> {
    // Even with nothing to send, this proves the connection.
    if (this.client) return void this.flush();
    const client = new pg.Client({ ...POSTGRES_PATIENCE, connectionString: this.connectionString });
    this.client = client;
    client.on('error', () => this.drop(client)).on('notification', ({ payload }) => this.hear(payload ?? ''));
    try {
      await client.connect();
      await client.query('LISTEN raildeal');
      this.listening = this.client === client;
    } catch (error) {
      if (this.client !== client) return;
      this.drop(client);
      throw error;
    }
  }

  private async flush(): Promise<void> {
    const { client } = this;
    if (!client || this.sending) return;
    this.sending = true;
    try {
      do {
        const statement = "SELECT pg_notify('raildeal', text) FROM unnest($1::text[]) AS text";
        await client.query(statement, [this.unsent.splice(0)]);
      } while (this.unsent.length > 0);
    } catch {
      this.drop(client);
    }
    this.sending = false;
  }

  /** Not `end`, which waits for an answer, and so for a connection that is still opening or has gone silent. */
  private drop(client: pg.Client | undefined): void {
    client?.connection.stream.destroy();
    if (this.client === client) [this.client, this.listening, this.unsent] = [undefined, false, []];
  }
}
