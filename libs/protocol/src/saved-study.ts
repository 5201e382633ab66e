import { parse, Refusal, wholeNumberIn } from '@raildeal/input';
import * as z from 'zod';
import { timeSchema } from './common.js';
import { type NetworkStudy, networkStudySchema } from './network.js';
import { type Study, studySchema } from './study.js';
import { STUDY_FORMAT, STUDY_LIMITS } from './study-limits.js';

/** A study of one lane, which has no `kind`, or of a network. */
export type AnyStudy = Study | NetworkStudy;
export const anyStudySchema = z.union([studySchema, networkStudySchema]);

export const isNetworkStudy = (study: AnyStudy): study is NetworkStudy => 'kind' in study;

/** A newer format is named as such, before its unknown keys can be blamed. */
export function parseStudy(input: unknown): AnyStudy {
  const { format, kind } = Object(input) as { format?: unknown; kind?: unknown };
  if (typeof format === 'number' && format > STUDY_FORMAT) {
    throw new Refusal(
      'invalid',
      `This study is in format ${format}, from a newer release of Raildeal. This one reads format ${STUDY_FORMAT}: upgrade it to open the study.`,
      'study.format',
    );
  }
  return parse(kind === undefined ? studySchema : networkStudySchema, input, 'study');
}

export const revisionSchema = wholeNumberIn(1, 2 ** 31 - 1);
const base = revisionSchema.describe('The revision that this change was made to');

export const saveStudySchema = z.strictObject({ base, study: anyStudySchema });
export const restoreStudySchema = z.strictObject({ base, revision: revisionSchema });
export type RestoreStudy = z.infer<typeof restoreStudySchema>;

export const savedStudySchema = z.object({ id: z.string(), revision: z.number() });
export type SavedStudy = z.infer<typeof savedStudySchema>;

export const openStudySchema = savedStudySchema.extend({ study: anyStudySchema });
export type OpenStudy = z.output<typeof openStudySchema>;

/** Enough to tell one study, or one version of it, from another. */
const glanceSchema = z.object({
  revision: z.number(),
  savedAt: timeSchema,
  name: z.string(),
  kind: z.literal('network').optional().describe('Missing for a study of one lane'),
  lanes: z.number().optional().describe("A network's"),
  fee: z.number().describe('0 for a network, as are rate and pins'),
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
