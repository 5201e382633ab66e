import { parse, Refusal } from '@raildeal/input';
import { GAME_LIMITS } from '@raildeal/protocol';
import * as z from 'zod';

export const LTI = 'https://purl.imsglobal.org/spec/lti/claim/';
export const DEEP_LINKING = 'https://purl.imsglobal.org/spec/lti-dl/claim/';
const GRADES = 'https://purl.imsglobal.org/spec/lti-ags/claim/endpoint';
const ROSTER = 'https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice';

export const SCOPES = {
  score: 'https://purl.imsglobal.org/spec/lti-ags/scope/score',
  lineItem: 'https://purl.imsglobal.org/spec/lti-ags/scope/lineitem',
  roster: 'https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly',
};

/** Roles in the course alone count: an instructor of the institution may be a student here. */
const COURSE_ROLE = /^(?:http:\/\/purl\.imsglobal\.org\/vocab\/lis\/v2\/membership[#/])?(\w+)(?:#\w+)?$/;
const TEACHING_ROLES = ['Instructor', 'TeachingAssistant', 'ContentDeveloper', 'Administrator'];

export type Standing = 'instructor' | 'student';

/** What a checked launch says, in our own words. */
export interface Launch {
  platformId: string;
  deploymentId: string;
  user: { id: string; name: string };
  standing: Standing;
  courseKey: string;
  courseTitle: string | null;
  /** Absent in deep linking. */
  resource?: { id: string; title?: string };
  /** What deep linking left with the activity. Anyone who edits a course can change these. */
  custom: { session?: string; lesson?: string };
  deepLinking?: { returnUrl: string; data?: string; takesLineItem: boolean };
  lineItemUrl?: string;
  lineItemsUrl?: string;
  rosterUrl?: string;
}

export const idSchema = z.string().regex(/^[ -~]{1,255}$/, { error: 'must be 1 to 255 ASCII characters' });
/** Platforms send null, or nothing, for what they withhold. */
const optionalText = z.string().optional().catch(undefined);
export const namesShape = { name: optionalText, given_name: optionalText, family_name: optionalText };

const messageSchema = z.object({
  sub: idSchema,
  ...namesShape,
  version: z.literal('1.3.0'),
  message_type: z.enum(['LtiResourceLinkRequest', 'LtiDeepLinkingRequest']),
  deployment_id: idSchema,
  roles: z.array(z.string()),
  context: z.object({ id: idSchema, title: optionalText }).nullish(),
  custom: z.object({ raildeal_session: optionalText, raildeal_lesson: optionalText }).catch({}),
  grades: z.object({ scope: z.array(z.string()), lineitem: optionalText, lineitems: optionalText }).nullish(),
  roster: z.object({ context_memberships_url: optionalText }).nullish(),
});

const resourceSchema = z.object({
  target_link_uri: z.string(),
  resource_link: z.object({ id: idSchema, title: optionalText }),
});

const deepLinkingSchema = z.object({
  deep_link_return_url: z.string(),
  accept_types: z.array(z.string()).refine((types) => types.includes('ltiResourceLink'), {
    error: 'must include ltiResourceLink',
  }),
  accept_lineitem: z.boolean().optional().catch(undefined),
  data: optionalText,
});

export function standingOf(roles: string[]): Standing | undefined {
  const held = roles.map((role) => COURSE_ROLE.exec(role)?.[1] ?? '');
  if (held.some((role) => TEACHING_ROLES.includes(role))) return 'instructor';
  return held.includes('Learner') ? 'student' : undefined;
}

/** A platform's text, cut to a line that our own schemas take. */
function lineOf(text: string | undefined, length: number): string | undefined {
  const line = (text ?? '').replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069\ufffe\uffff]+/gu, ' ').trim();
  return (
    line
      .slice(0, length)
      .replace(/\p{Cs}/gu, '')
      .trim() || undefined
  );
}

export function nameOf(names: z.infer<z.ZodObject<typeof namesShape>>, otherwise: string): string {
  const parts = [names.given_name, names.family_name].join(' ');
  return lineOf(names.name, GAME_LIMITS.nameLength) ?? lineOf(parts, GAME_LIMITS.nameLength) ?? otherwise;
}

/** Reads the claims of a token whose signature has been checked. */
export function readLaunch(platformId: string, payload: Record<string, unknown>): Launch {
  const ours = Object.entries(payload).filter(([name]) => name.startsWith(LTI));
  const { sub, name, given_name, family_name } = payload;
  const claims = {
    ...Object.fromEntries(ours.map(([claim, value]) => [claim.slice(LTI.length), value])),
    ...{ sub, name, given_name, family_name, grades: payload[GRADES], roster: payload[ROSTER] },
  };
  const message = parse(messageSchema, claims, 'id_token');
  const { context, custom, grades } = message;
  const standing = standingOf(message.roles);
  if (!standing) throw new Refusal('forbidden', 'Only the course’s students and instructors can open this.');
  const launch: Launch = {
    platformId,
    deploymentId: message.deployment_id,
    user: { id: message.sub, name: nameOf(message, standing === 'student' ? 'Student' : 'Instructor') },
    standing,
    courseKey: JSON.stringify([message.deployment_id, context?.id ?? null]),
    courseTitle: lineOf(context?.title, 200) ?? null,
    custom: { session: custom.raildeal_session, lesson: custom.raildeal_lesson },
  };

  if (message.message_type === 'LtiDeepLinkingRequest') {
    if (standing !== 'instructor') throw new Refusal('forbidden', 'Only an instructor can pick a lesson.');
    const asked = parse(
      deepLinkingSchema,
      payload[`${DEEP_LINKING}deep_linking_settings`],
      'deep_linking_settings',
    );
    const takesLineItem = asked.accept_lineitem !== false;
    return {
      ...launch,
      deepLinking: { returnUrl: asked.deep_link_return_url, data: asked.data, takesLineItem },
    };
  }
  const { id, title } = parse(resourceSchema, claims, 'id_token').resource_link;
  const scored = grades?.scope.includes(SCOPES.score) ? grades : undefined;
  return {
    ...launch,
    resource: { id, title: lineOf(title, GAME_LIMITS.titleLength) },
    lineItemUrl: scored?.lineitem || undefined,
    lineItemsUrl: (scored?.scope.includes(SCOPES.lineItem) && scored.lineitems) || undefined,
    rosterUrl: message.roster?.context_memberships_url || undefined,
  };
}
