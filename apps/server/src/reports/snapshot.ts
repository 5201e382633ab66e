import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Changes, type Plan, Session, type SessionKind, type Table } from '@raildeal/game';

const TABLES_PER_CHUNK = 200;

/** A session on its way to a worker. The tables go as bytes, which change threads without being copied. */
export interface Snapshot {
  plan: Plan;
  kind: SessionKind;
  rest: Changes;
  chunks: Uint8Array<ArrayBuffer>[];
}

/** Encodes a little at a time, between moves. Records are immutable, so the snapshot is still of one moment. */
export async function takeSnapshot(session: Session): Promise<Snapshot> {
  const { tables, ...rest } = session.records();
  const chunks: Snapshot['chunks'] = [];
  for (let from = 0; from < tables.length; from += TABLES_PER_CHUNK) {
    chunks.push(new TextEncoder().encode(JSON.stringify(tables.slice(from, from + TABLES_PER_CHUNK))));
    await nextTurn();
  }
  return { plan: session.plan, kind: session.kind, rest: { ...rest, tables: [] }, chunks };
}

export function openSnapshot({ plan, kind, rest, chunks }: Snapshot): Session {
  const tables = chunks.flatMap((chunk) => JSON.parse(new TextDecoder().decode(chunk)) as Table[]);
  return new Session(plan, kind).absorb({ ...rest, tables });
}
