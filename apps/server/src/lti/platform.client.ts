import { Injectable } from '@nestjs/common';
import type { Platform } from '@raildeal/protocol';
import { LRUCache } from 'lru-cache';
import * as z from 'zod';
import { newSecret } from '../secrets.js';
import type { GradeRow } from '../storage/lti-entities.js';
import { idSchema, nameOf, namesShape, SCOPES, standingOf } from './claims.js';
import { type Answer, type Call, callPlatform, checkAddress, PlatformFailure } from './platform-calls.js';
import { ToolKeyService } from './tool-key.service.js';

export const FULL_MARKS = 100;
const PAGES = 200;

const tokenSchema = z.object({
  access_token: z.string().regex(/^[ -~]+$/),
});
const memberSchema = z.object({
  user_id: z.union([idSchema, z.int().transform(String)]),
  roles: z.array(z.string()),
  status: z.string().nullish(),
  ...namesShape,
});
const membersSchema = z.object({ members: z.array(memberSchema.nullable().catch(null)) });
const lineItemSchema = z.object({ id: z.string(), resourceLinkId: z.coerce.string().optional() });

function read<Schema extends z.ZodType>(
  platform: Platform,
  schema: Schema,
  { text }: Answer,
): z.output<Schema> {
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    throw new PlatformFailure(`${platform.name} sent an answer that is not what LTI specifies.`);
  }
}

function nextPage({ url, headers }: Answer): string | undefined {
  const next = /<([^<>]+)>[^,<]*;\s*rel="?next\b/i.exec(headers.get('link') ?? '')?.[1];
  return next && (URL.parse(next, url)?.href ?? next);
}

/** The platform's services: Names and Role Provisioning 2.0, and Assignment and Grade Services 2.0. */
@Injectable()
export class PlatformClient {
  /** Kept for a minute, which serves a whole class and is far less than any platform grants. */
  private readonly tokens = new LRUCache<string, Promise<string>>({ max: 300, ttl: 60_000 });
  private readonly stopping = new AbortController();

  constructor(private readonly key: ToolKeyService) {}

  /** Ends the calls under way, for a server that is stopping. */
  abort(): void {
    this.stopping.abort();
  }

  async students(platform: Platform, url: string): Promise<{ id: string; name: string }[]> {
    const accept = 'application/vnd.ims.lti-nrps.v2.membershipcontainer+json';
    const students = new Map<string, string>();
    for await (const page of this.pages(platform, SCOPES.roster, url, accept)) {
      for (const member of read(platform, membersSchema, page).members) {
        if (member && (member.status ?? 'Active') === 'Active' && standingOf(member.roles) === 'student')
          students.set(member.user_id, nameOf(member, 'Student'));
      }
    }
    return [...students].map(([id, name]) => ({ id, name }));
  }

  /** The address of an activity's gradebook column, which is made if there is none. */
  async lineItem(platform: Platform, url: string, resourceLinkId: string, label: string): Promise<string> {
    checkAddress(platform, url);
    const search = new URL(url);
    search.searchParams.set('resource_link_id', resourceLinkId);
    const accept = 'application/vnd.ims.lis.v2.lineitemcontainer+json';
    for await (const page of this.pages(platform, SCOPES.lineItem, search.href, accept)) {
      const items = read(platform, z.array(lineItemSchema), page);
      const found = items.find((item) => item.resourceLinkId === resourceLinkId);
      if (found) return found.id;
    }
    const type = 'application/vnd.ims.lis.v2.lineitem+json';
    const made = await this.call(platform, SCOPES.lineItem, url, {
      method: 'POST',
      headers: { 'content-type': type, accept: type },
      body: JSON.stringify({ label, resourceLinkId, scoreMaximum: FULL_MARKS }),
    });
    return read(platform, lineItemSchema, made).id;
  }

  /** A null grade clears the one sent before. */
  async sendScore(
    platform: Platform,
    lineItem: string,
    { studentId, grade, comment }: GradeRow,
  ): Promise<void> {
    checkAddress(platform, lineItem);
    const url = new URL(lineItem);
    url.pathname = url.pathname.replace(/\/?$/, '/scores');
    const marks = grade !== null && {
      scoreGiven: Number((grade * FULL_MARKS).toFixed(2)),
      scoreMaximum: FULL_MARKS,
    };
    await this.call(platform, SCOPES.score, url.href, {
      method: 'POST',
      headers: { 'content-type': 'application/vnd.ims.lis.v1.score+json' },
      body: JSON.stringify({
        userId: studentId,
        ...marks,
        comment,
        // The time of sending, since a platform refuses a score that is no later than the one it holds.
        timestamp: new Date().toISOString(),
        activityProgress: 'Completed',
        gradingProgress: marks ? 'FullyGraded' : 'NotReady',
      }),
    });
  }

  private async *pages(
    platform: Platform,
    scope: string,
    first: string,
    accept: string,
  ): AsyncGenerator<Answer> {
    let url: string | undefined = first;
    for (let count = 0; url; count += 1) {
      if (count === PAGES) throw new PlatformFailure(`${platform.name} sent a list of over ${PAGES} pages.`);
      const page = await this.call(platform, scope, url, { headers: { accept } });
      yield page;
      url = nextPage(page);
    }
  }

  private async call(platform: Platform, scope: string, url: string, call: Call): Promise<Answer> {
    checkAddress(platform, url);
    const name = JSON.stringify([platform, scope]);
    const token = this.tokens.get(name) ?? this.newToken(platform, scope);
    if (!this.tokens.has(name)) this.tokens.set(name, token);
    const forget = (): void => void (this.tokens.get(name) === token && this.tokens.delete(name));
    token.catch(forget);
    const headers = { ...call.headers, authorization: `Bearer ${await token}` };
    return callPlatform(platform, url, { ...call, headers, signal: this.stopping.signal }).catch(
      (error: PlatformFailure) => {
        if (error.status === 401) forget();
        throw error;
      },
    );
  }

  private async newToken(platform: Platform, scope: string): Promise<string> {
    const { name, clientId, tokenUrl, tokenAudience = tokenUrl } = platform;
    const assertion = await this.key.sign({
      iss: clientId,
      sub: clientId,
      aud: tokenAudience,
      jti: newSecret(),
    });
    const answer = await callPlatform(platform, tokenUrl, {
      method: 'POST',
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      body: new URLSearchParams({
        grant_type: 'client_credentials',
        client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
        client_assertion: assertion,
        scope,
      }).toString(),
      signal: this.stopping.signal,
    }).catch((error: PlatformFailure) => {
      if (!error.status || error.status >= 429) throw error;
      throw new PlatformFailure(
        `${name} would not let Raildeal in (status ${error.status}). Check the tool’s key set address and its services there.`,
      );
    });
    return read(platform, tokenSchema, answer).access_token;
  }
}
