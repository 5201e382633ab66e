import { EntitySchema } from 'typeorm';

/** An instructor's sign-in from the LMS. */
export interface VisitRow {
  tokenHash: string;
  platformId: string;
  hostId: string;
  /** The launch, as JSON, where it calls for a lesson to be picked. */
  launch: string | null;
  /** The answer to that pick, as JSON, so that picking twice makes one session. */
  picked: string | null;
  expiresAt: number;
}

/** Ties a session to an activity in an LMS. */
export interface LinkRow {
  sessionId: string;
  platformId: string;
  /** The deployment and the course, for ids are unique only within those. */
  courseKey: string;
  courseTitle: string | null;
  /** Null from deep linking until the first launch, since the LMS has not made the activity yet. */
  resourceId: string | null;
  lineItemUrl: string | null;
  lineItemsUrl: string | null;
  rosterUrl: string | null;
  rosterDueAt: number | null;
  rosterReadAt: number | null;
  rosterError: string | null;
  /** The version of the session whose grades are in the outbox. */
  gradedVersion: number;
  /** One server at a time speaks to the LMS for a link. */
  busyUntil: number;
}

/** A student's latest grade. With no `dueAt` it has been sent, or given up on if there is an `error`. */
export interface GradeRow {
  sessionId: string;
  studentId: string;
  grade: number | null;
  comment: string;
  attempts: number;
  dueAt: number | null;
  sentAt: number | null;
  error: string | null;
}

const text = (name: string) => ({ type: 'text', name }) as const;
const real = (name: string) => ({ type: 'double precision', name }) as const;
const integer = (name: string) => ({ type: 'integer', name }) as const;
const key = (name: string) => ({ ...text(name), primary: true });
const optional = <Column>(column: Column) => ({ ...column, nullable: true });

export const ToolKeyEntity = new EntitySchema<{ name: string; jwk: string }>({
  name: 'lti_keys',
  columns: { name: key('name'), jwk: text('jwk') },
});

export const PlatformEntity = new EntitySchema<Record<'id' | 'issuer' | 'clientId' | 'registration', string>>(
  {
    name: 'lti_platforms',
    columns: {
      id: key('id'),
      issuer: text('issuer'),
      clientId: text('client_id'),
      registration: text('registration'),
    },
  },
);

export const NonceEntity = new EntitySchema<{ nonce: string; launch: string; expiresAt: number }>({
  name: 'lti_nonces',
  columns: { nonce: key('nonce'), launch: text('launch'), expiresAt: real('expires_at') },
});

export const InstructorEntity = new EntitySchema<Record<'platformId' | 'userId' | 'hostId', string>>({
  name: 'lti_instructors',
  columns: { platformId: key('platform_id'), userId: key('user_id'), hostId: text('host_id') },
});

export const VisitEntity = new EntitySchema<VisitRow>({
  name: 'lti_visits',
  columns: {
    tokenHash: key('token_hash'),
    platformId: text('platform_id'),
    hostId: text('host_id'),
    launch: optional(text('launch')),
    picked: optional(text('picked')),
    expiresAt: real('expires_at'),
  },
});

export const LinkEntity = new EntitySchema<LinkRow>({
  name: 'lti_links',
  columns: {
    sessionId: key('session_id'),
    platformId: text('platform_id'),
    courseKey: text('course_key'),
    courseTitle: optional(text('course_title')),
    resourceId: optional(text('resource_id')),
    lineItemUrl: optional(text('line_item_url')),
    lineItemsUrl: optional(text('line_items_url')),
    rosterUrl: optional(text('roster_url')),
    rosterDueAt: optional(real('roster_due_at')),
    rosterReadAt: optional(real('roster_read_at')),
    rosterError: optional(text('roster_error')),
    gradedVersion: integer('graded_version'),
    busyUntil: real('busy_until'),
  },
});

export const GradeEntity = new EntitySchema<GradeRow>({
  name: 'lti_grades',
  columns: {
    sessionId: key('session_id'),
    studentId: key('student_id'),
    grade: optional(real('grade')),
    comment: text('comment'),
    attempts: integer('attempts'),
    dueAt: optional(real('due_at')),
    sentAt: optional(real('sent_at')),
    error: optional(text('error')),
  },
});

export const LTI_ENTITIES = [
  ToolKeyEntity,
  PlatformEntity,
  NonceEntity,
  InstructorEntity,
  VisitEntity,
  LinkEntity,
  GradeEntity,
];
