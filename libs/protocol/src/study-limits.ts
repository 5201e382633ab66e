/** Goes up when a study gains something that an earlier release could not read. */
export const STUDY_FORMAT = 2 as const;

export const STUDY_LIMITS = {
  /** As JSON. */
  bytes: 8 * 2 ** 20,
  nameLength: 80,
  sourceLength: 200,
  notesLength: 4_000,
  pins: 12,
  links: 50,
  /** Earlier versions kept, and the minutes of work that one of them covers. */
  revisions: 100,
  revisionMinutes: 5,
} as const;
