import { lineOfText, listOf } from '@raildeal/input';
import * as z from 'zod';
import { timeSchema } from './common.js';

/** The host's name goes into a content security policy, where `*` and `;` have meanings of their own. */
const SECURE = /^https:\/\/([a-z\d-]+(\.[a-z\d-]+)*|\[[\da-f:]+\])(:\d+)?([/?]\S*)?$/i;
const LOOPBACK = /^http:\/\/(localhost|127(\.\d+){3})(:\d+)?([/?]\S*)?$/i;

const address = lineOfText(1, 500).refine(
  (text) => (SECURE.test(text) || LOOPBACK.test(text)) && z.url().safeParse(text).success,
  { error: 'must be an address that begins with https://' },
);

export const platformRequestSchema = z
  .strictObject({
    name: lineOfText(1, 80),
    issuer: address,
    clientId: lineOfText(1, 255),
    deploymentIds: listOf(lineOfText(1, 255), 1, 200),
    authUrl: address,
    tokenUrl: address,
    keysUrl: address,
    /** Where else its pages and services are, as with a school's own name for a hosted LMS. */
    otherOrigins: listOf(address, 0, 10).default([]),
    /** The audience of requests for an access token, where that is not `tokenUrl`. */
    tokenAudience: lineOfText(1, 500).optional(),
  })
  .meta({ id: 'PlatformRequest' });
export type PlatformRequest = z.output<typeof platformRequestSchema>;

export const platformSchema = platformRequestSchema.extend({ id: z.string() });
export type Platform = z.output<typeof platformSchema>;

export const platformListSchema = z.object({
  /** What the LMS's administrator must be told. */
  tool: z.object({ loginUrl: z.string(), launchUrl: z.string(), keysUrl: z.string() }),
  platforms: z.array(platformSchema),
});
export type PlatformList = z.infer<typeof platformListSchema>;

export const keySetSchema = z.object({ keys: z.array(z.record(z.string(), z.string())) });
export type KeySet = z.infer<typeof keySetSchema>;

const parameter = z.string().min(1).max(8_000);

export const ltiLoginSchema = z.object({
  iss: parameter,
  login_hint: parameter,
  target_link_uri: parameter,
  client_id: parameter.optional(),
  lti_deployment_id: parameter.optional(),
  lti_message_hint: z.string().max(8_000).optional(),
});
export type LtiLogin = z.infer<typeof ltiLoginSchema>;

export const ltiAuthorizeSchema = ltiLoginSchema.extend({ state: parameter });
export const ltiLaunchSchema = z.object({ id_token: z.string().min(1), state: parameter });

/** Where an instructor who must pick a lesson has come from. */
export const lmsVisitSchema = z.object({
  platform: z.string(),
  course: z.string().nullable(),
  /** The lesson of the activity that this one was copied from. */
  lesson: z.string().nullable(),
});
export type LmsVisit = z.infer<typeof lmsVisitSchema>;

export const lmsPickSchema = z.strictObject({
  lesson: lineOfText(1, 80),
  closesAt: z.iso.datetime({ offset: true, error: 'must be a time such as 2030-01-31T17:00:00Z' }).optional(),
});
export type LmsPick = z.infer<typeof lmsPickSchema>;

export const lmsPickedSchema = z.object({
  sessionId: z.string(),
  /** After deep linking, the page posts `jwt` to `url` as the form field `JWT`. */
  reply: z.object({ url: z.string(), jwt: z.string() }).optional(),
});
export type LmsPicked = z.infer<typeof lmsPickedSchema>;

export const lmsStatusSchema = z.object({
  /** Null for a session that no LMS opens. */
  link: z
    .object({
      platform: z.string(),
      course: z.string().nullable(),
      /** Whether anyone has opened the activity yet. Only then does the LMS say where grades go. */
      opened: z.boolean(),
      takesGrades: z.boolean(),
      roster: z.object({
        offered: z.boolean(),
        readAt: timeSchema.nullable(),
        error: z.string().nullable(),
      }),
      grades: z.array(
        z.object({
          studentId: z.string(),
          name: z.string(),
          grade: z.number().nullable(),
          state: z.enum(['waiting', 'retrying', 'failed', 'sent']),
          sentAt: timeSchema.nullable(),
          nextTryAt: timeSchema.nullable(),
          error: z.string().nullable(),
        }),
      ),
    })
    .nullable(),
});
export type LmsStatus = z.infer<typeof lmsStatusSchema>;
