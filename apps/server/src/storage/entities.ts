import type { SessionKind } from '@raildeal/game';
import type { Status } from '@raildeal/protocol';
import { EntitySchema } from 'typeorm';

export interface SessionRow {
  id: string;
  /** Null for practice, which nobody can join. */
  code: string | null;
  /** `deleted` marks a session whose rows are being cleared away. */
  kind: SessionKind | 'deleted';
  name: string;
  status: Status;
  playerCount: number;
  controls: string;
  /** How many commands the log holds. */
  version: number;
  dueAt: number | null;
  createdAt: number;
  updatedAt: number;
}

const text = { type: 'text' } as const;
const integer = { type: 'integer' } as const;
const time = { type: 'double precision' } as const;

export const SessionEntity = new EntitySchema<SessionRow>({
  name: 'sessions',
  columns: {
    id: { ...text, primary: true },
    code: { ...text, nullable: true },
    kind: text,
    name: text,
    status: text,
    playerCount: { ...integer, name: 'player_count' },
    controls: text,
    version: integer,
    dueAt: { ...time, name: 'due_at', nullable: true },
    createdAt: { ...time, name: 'created_at' },
    updatedAt: { ...time, name: 'updated_at' },
  },
});

/** Apart from the session's row, because that is rewritten by every move and a plan can be large. */
export const PlanEntity = new EntitySchema<{ sessionId: string; plan: string }>({
  name: 'plans',
  columns: { sessionId: { ...text, name: 'session_id', primary: true }, plan: text },
});

export const PreferenceEntity = new EntitySchema<{ name: string; value: string }>({
  name: 'preferences',
  columns: { name: { ...text, primary: true }, value: text },
});

export const ENTITIES = [SessionEntity, PlanEntity, PreferenceEntity];
