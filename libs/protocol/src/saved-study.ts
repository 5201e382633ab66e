import { parse, Refusal, wholeNumberIn } from '@raildeal/model';
import * as z from 'zod';
import { timeSchema } from './common.js';
import { type Study, studySchema } from './study.js';
import { STUDY_FORMAT, STUDY_LIMITS } from './study-limits.js';

/** A newer format is named as such, before its unknown keys can be blamed. */
export function parseStudy(input: unknown): Study {
  const { format } = Object(input) as { format?: unknown };
  if (typeof format === 'number' && format > STUDY_FORMAT) {
    throw new Refusal(
      'invalid',
      `This study is in format ${format}, from a newer release of Raildeal. This one reads format ${STUDY_FORMAT}: upgrade it to open the study.`,
      'study.format',
    );
  }
  return parse(studySchema, input, 'study');
}

export const revisionSchema = wholeNumberIn(1, 2 ** 31 - 1);
const base = revisionSchema.describe('The revision that this change was made to');

export const saveStudySchema = z.strictObject({ base, study: studySchema });
export const restoreStudySchema = z.strictObject({ base, revision: revisionSchema });
export type RestoreStudy = z.infer<typeof restoreStudySchema>;

export const savedStudySchema = z.object({ id: z.string(), revision: z.number() });
export type SavedStudy = z.infer<typeof savedStudySchema>;

export const openStudySchema = savedStudySchema.extend({ study: studySchema });
export type OpenStudy = z.output<typeof openStudySchema>;

/** Enough to tell one study, or one version of it, from another. */
const glanceSchema = z.object({
  revision: z.number(),
  savedAt: timeSchema,
  name: z.string(),
  fee: z.number(),
  rate: z.number(),
  pins: z.number(),
  source: z.string().nullable(),
});
export type StudyGlance = z.infer<typeof glanceSchema>;

export const studyListSchema = z.object({
  studies: z.array(glanceSchema.extend({ id: z.string(), links: z.number() })).describe('Latest first'),
});
export type StudyList = z.infer<typeof studyListSchema>;

export const revisionListSchema = z.object({
  revisions: z
    .array(glanceSchema.extend({ cause: z.enum(['created', 'edited', 'restored']) }))
    .describe('Latest first'),
});
export type RevisionList = z.infer<typeof revisionListSchema>;

export const studyLinksSchema = z.object({ links: z.number() });
export type StudyLinks = z.infer<typeof studyLinksSchema>;
export const newStudyLinkSchema = z.object({ token: z.string().describe('Shown only this once') });
export type NewStudyLink = z.infer<typeof newStudyLinkSchema>;

/** Cut to fit, though never through the middle of a character. */
export function copyName(original: string): string {
  const suffix = ' (copy)';
  return original.slice(0, STUDY_LIMITS.nameLength - suffix.length).replace(/\p{Cs}/u, '') + suffix;
}
