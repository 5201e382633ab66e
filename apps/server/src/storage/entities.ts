import type { SessionKind } from '@raildeal/game';
import type { RevisionList, Status } from '@raildeal/protocol';
import { EntitySchema } from 'typeorm';
import { LTI_ENTITIES } from './lti-entities.js';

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
  hostId: string | null;
}

const text = { type: 'text' } as const;
const integer = { type: 'integer' } as const;
const time = { type: 'double precision' } as const;
const hostId = { ...text, name: 'host_id', nullable: true };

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
    hostId,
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

/** One version of a study. The one with the study's own `revision` is the present. */
export interface RevisionRow {
  studyId: string;
  revision: number;
  cause: RevisionList['revisions'][number]['cause'];
  /** When the first of the saves that this version gathers was made. */
  beganAt: number;
  savedAt: number;
  glance: string;
  hash: string;
  historyHash: string;
  /** The hashes of the long lists that the outline refers to, with spaces between. */
  series: string;
  outline: string;
}

const studyId = { ...text, name: 'study_id', primary: true };

export const StudyEntity = new EntitySchema<{ id: string; revision: number; hostId: string | null }>({
  name: 'studies',
  columns: { id: { ...text, primary: true }, revision: integer, hostId },
});

export const RevisionEntity = new EntitySchema<RevisionRow>({
  name: 'study_revisions',
  columns: {
    studyId,
    revision: { ...integer, primary: true },
    cause: text,
    beganAt: { ...time, name: 'began_at' },
    savedAt: { ...time, name: 'saved_at' },
    glance: text,
    hash: text,
    historyHash: { ...text, name: 'history_hash' },
    series: text,
    outline: text,
  },
});

export const SeriesEntity = new EntitySchema<{ studyId: string; hash: string; items: string }>({
  name: 'study_series',
  columns: { studyId, hash: { ...text, primary: true }, items: text },
});

export const StudyLinkEntity = new EntitySchema<{ studyId: string; hash: string }>({
  name: 'study_links',
  columns: { studyId, hash: { ...text, primary: true } },
});

export const HostEntity = new EntitySchema<{ id: string; name: string; keyHash: string; createdAt: number }>({
  name: 'hosts',
  columns: {
    id: { ...text, primary: true },
    name: text,
    keyHash: { ...text, name: 'key_hash' },
    createdAt: { ...time, name: 'created_at' },
  },
});

export const AssistantEntity = new EntitySchema<{ sessionId: string; hostId: string }>({
  name: 'assistants',
  columns: {
    sessionId: { ...text, name: 'session_id', primary: true },
    hostId: { ...text, name: 'host_id', primary: true },
  },
});

export const ENTITIES = [
  HostEntity,
  AssistantEntity,
  SessionEntity,
  PlanEntity,
  PreferenceEntity,
  StudyEntity,
  RevisionEntity,
  SeriesEntity,
  StudyLinkEntity,
  ...LTI_ENTITIES,
];
