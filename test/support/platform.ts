import { createPublicKey, generateKeyPairSync, type KeyObject, randomUUID, sign, verify } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { PlatformList } from '@raildeal/protocol';
import express, { type Request } from 'express';
import type { TestServer } from './server.js';

export const LTI = 'https://purl.imsglobal.org/spec/lti/claim/';
export const DEEP = 'https://purl.imsglobal.org/spec/lti-dl/claim/';
export const GRADES = 'https://purl.imsglobal.org/spec/lti-ags/claim/endpoint';
export const ROSTER = 'https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice';
const SCORE = 'https://purl.imsglobal.org/spec/lti-ags/scope/score';
const LINE_ITEM = 'https://purl.imsglobal.org/spec/lti-ags/scope/lineitem';
const MEMBERS = 'https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly';
const CLIENT = 'raildeal-client';
const PAGE_SIZE = 2;

export interface Person {
  id: string;
  name: string;
  role: string;
  status?: string;
}

/** With no `activity`, it is deep linking. */
export interface Visit {
  person: Person;
  course: string;
  activity?: string;
}

export const newKey = () => ({ kid: randomUUID(), ...generateKeyPairSync('rsa', { modulusLength: 2048 }) });
export const encode = (part: object) => Buffer.from(JSON.stringify(part)).toString('base64url');
const decode = (part: string) => JSON.parse(Buffer.from(part, 'base64url').toString());

const postingPage = (url: string, fields: object) =>
  `<link rel="icon" href="data:,"><form method="post" action="${url}">${Object.entries(fields)
    .map(([name, value]) => `<input type="hidden" name="${name}" value="${value}">`)
    .join('')}</form><script>document.forms[0].submit()</script>`;

/** A small LTI 1.3 platform on loopback. It signs and checks with node:crypto, so it shares no code with the tool. */
export class TestPlatform {
  url = '';
  id = '';
  tool!: PlatformList['tool'];
  key = newKey();
  readonly members: Record<string, Person[]> = {};
  /** What deep linking left with each activity. */
  readonly activities: Record<string, { title?: string; custom?: object; lineItem?: object }> = {};
  readonly scores: { activity: string; userId: string; scoreGiven?: number; comment: string }[] = [];
  readonly columns: { id: string; resourceLinkId: string }[] = [];
  /** Gives the status and headers with which to answer a request in place of the right answer. */
  fault?: (request: Request) => [number, Record<string, string>?, object?] | false;
  private readonly grants = new Map<string, string>();
  private readonly assertions = new Set<string>();
  private readonly events = new EventEmitter();
  private server!: Server;

  async start() {
    this.server = this.app().listen(0, '127.0.0.1');
    await once(this.server, 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    return this;
  }

  close() {
    this.server.close().closeAllConnections();
  }

  get registration() {
    const { url } = this;
    const addresses = {
      issuer: url,
      authUrl: `${url}/auth`,
      tokenUrl: `${url}/token`,
      keysUrl: `${url}/keys`,
    };
    return { name: 'Test LMS', clientId: CLIENT, deploymentIds: ['d1', 'd2'], ...addresses };
  }

  async registerWith(server: TestServer) {
    this.id = (await server.host('POST', '/lti/platforms', this.registration)).id;
    this.tool = (await server.host('GET', '/lti/platforms')).tool;
  }

  loginUrl(visit: Visit) {
    const hints = { login_hint: visit.person.id, lti_message_hint: encode(visit) };
    const login = { iss: this.url, client_id: CLIENT, target_link_uri: this.tool.launchUrl, ...hints };
    return `${this.tool.loginUrl}?${new URLSearchParams(login).toString()}`;
  }

  /** A course's page, with the tool in a frame or behind a link. */
  pageUrl(visit: Visit, shown: 'frame' | 'link' = 'link') {
    return `${this.url}/${shown}/${encode(visit)}`;
  }

  claimsFor({ person, course, activity }: Visit, nonce: string): Record<string, unknown> {
    const now = Math.floor(Date.now() / 1000);
    const returnUrl = `${this.url}/return/${course}`;
    const message = activity
      ? {
          [`${LTI}message_type`]: 'LtiResourceLinkRequest',
          [`${LTI}resource_link`]: { id: activity },
          [`${LTI}custom`]: this.activities[activity]?.custom,
          [GRADES]: {
            scope: [SCORE, LINE_ITEM],
            lineitems: `${this.url}/items`,
            lineitem: this.activities[activity]?.lineItem && `${this.url}/items/${activity}?type=1`,
          },
          [ROSTER]: { context_memberships_url: `${this.url}/members/${course}` },
        }
      : {
          [`${LTI}message_type`]: 'LtiDeepLinkingRequest',
          [`${DEEP}deep_linking_settings`]: {
            deep_link_return_url: returnUrl,
            accept_types: ['ltiResourceLink'],
            data: `data of ${course}`,
          },
        };
    return {
      ...{ iss: this.url, aud: CLIENT, sub: person.id, name: person.name, iat: now, exp: now + 60, nonce },
      [`${LTI}version`]: '1.3.0',
      [`${LTI}deployment_id`]: 'd1',
      [`${LTI}target_link_uri`]: this.tool.launchUrl,
      [`${LTI}roles`]: [`http://purl.imsglobal.org/vocab/lis/v2/membership#${person.role}`],
      [`${LTI}context`]: { id: course, title: `Course ${course}` },
      ...message,
    };
  }

  sign(claims: object, { kid, privateKey }: { kid: string; privateKey: KeyObject } = this.key) {
    const signed = `${encode({ alg: 'RS256', kid })}.${encode(claims)}`;
    return `${signed}.${sign('sha256', Buffer.from(signed), privateKey).toString('base64url')}`;
  }

  /** The first score, an earlier one included, that passes the test. */
  async score(test: (score: TestPlatform['scores'][number]) => unknown) {
    while (!this.scores.some(test)) await once(this.events, 'score');
    return this.scores.find(test)!;
  }

  /** The claims of a token of the tool's, which must be signed by it, current, and meant for `audience`. */
  private async opened(jwt: string, audience: string) {
    const [header, body, signature] = jwt.split('.');
    const { keys } = await (await fetch(this.tool.keysUrl)).json();
    const key = createPublicKey({ format: 'jwk', key: keys.find(({ kid }) => kid === decode(header).kid) });
    const claims = decode(body);
    const right = verify(
      'sha256',
      Buffer.from(`${header}.${body}`),
      key,
      Buffer.from(signature, 'base64url'),
    );
    if (!right || claims.iss !== CLIENT || claims.aud !== audience || claims.exp < Date.now() / 1000)
      throw new Error('The tool’s token is wrong.');
    return claims;
  }

  private app() {
    const app = express().use(express.urlencoded(), express.json({ type: 'application/*+json' }));
    const needs = (scope: string) => (request, response, next) =>
      this.grants.get(request.headers.authorization) === scope ? next() : response.sendStatus(401);
    app.use((request, response, next) => {
      const [status, headers, body] = this.fault?.(request) || [];
      if (status)
        response
          .status(status)
          .set(headers ?? {})
          .json(body ?? {});
      else next();
    });
    app.get('/keys', (_, response) => {
      response.json({ keys: [{ ...this.key.publicKey.export({ format: 'jwk' }), kid: this.key.kid }] });
    });
    app.get(['/frame/:visit', '/link/:visit'], ({ path, params }, response) => {
      const url = this.loginUrl(decode(params.visit as string));
      const tool = path.startsWith('/frame')
        ? `<iframe width="900" height="700" src="${url}"></iframe>`
        : `<a href="${url}">Raildeal</a>`;
      response.send(`<link rel="icon" href="data:,">${tool}`);
    });
    app.get('/auth', (request, response) => {
      const asked = request.query as Record<string, string>;
      const fixed = [asked.scope, asked.response_type, asked.response_mode, asked.prompt, asked.client_id];
      if (
        fixed.join() !== `openid,id_token,form_post,none,${CLIENT}` ||
        asked.redirect_uri !== this.tool.launchUrl
      )
        return void response.sendStatus(400);
      const id_token = this.sign(this.claimsFor(decode(asked.lti_message_hint), asked.nonce));
      response.send(postingPage(asked.redirect_uri, { id_token, state: asked.state }));
    });
    app.post('/return/:course', async ({ body, params: { course } }, response) => {
      const claims = await this.opened(body.JWT, this.url);
      const echoed = [claims[`${DEEP}data`], claims[`${LTI}deployment_id`], claims[`${LTI}message_type`]];
      if (echoed.join() !== `data of ${course},d1,LtiDeepLinkingResponse`)
        return void response.sendStatus(400);
      [this.activities[`${course}-activity`]] = claims[`${DEEP}content_items`];
      response.send('<link rel="icon" href="data:,"><h1>Added to the course</h1>');
    });
    app.post('/token', async ({ body }, response) => {
      const { jti, sub } = await this.opened(body.client_assertion, `${this.url}/token`);
      if (this.assertions.has(jti) || sub !== CLIENT) return void response.sendStatus(400);
      this.assertions.add(jti);
      const token = randomUUID();
      this.grants.set(`Bearer ${token}`, body.scope);
      response.json({ access_token: token, token_type: 'Bearer', expires_in: 3600 });
    });
    app.get('/members/:course', needs(MEMBERS), ({ params: { course }, query }, response) => {
      const [all, from] = [this.members[course] ?? [], Number(query.from ?? 0)];
      if (from + PAGE_SIZE < all.length)
        response.links({ next: `${this.url}/members/${course}?from=${from + PAGE_SIZE}` });
      const page = all.slice(from, from + PAGE_SIZE);
      response.json({
        members: page.map(({ id, role, ...rest }) => ({ user_id: id, roles: [role], ...rest })),
      });
    });
    app.get('/items', needs(LINE_ITEM), (_, response) => void response.json(this.columns));
    app.post('/items', needs(LINE_ITEM), ({ body }, response) => {
      this.columns.push({ ...body, id: `${this.url}/items/${body.resourceLinkId}?type=1` });
      response.status(201).json(this.columns.at(-1));
    });
    app.post('/items/:activity/scores', needs(SCORE), ({ body, params, query }, response) => {
      if (query.type !== '1' || !Date.parse(body.timestamp)) return void response.sendStatus(400);
      this.scores.push({ activity: params.activity, ...body });
      this.events.emit('score');
      response.sendStatus(204);
    });
    return app;
  }
}
