import { Injectable } from '@nestjs/common';
import { Refusal } from '@raildeal/input';
import type { LtiLogin, Platform } from '@raildeal/protocol';
import {
  createRemoteJWKSet,
  customFetch,
  errors,
  type JWTPayload,
  jwtVerify,
  type JWTVerifyGetKey,
} from 'jose';
import { LRUCache } from 'lru-cache';
import { newId } from '../secrets.js';
import { Database } from '../storage/database.js';
import { NonceEntity } from '../storage/lti-entities.js';
import { type Launch, readLaunch } from './claims.js';
import { callPlatform, checkAddress } from './platform-calls.js';
import { PlatformsService } from './platforms.service.js';
import { ALGORITHM, ToolKeyService } from './tool-key.service.js';

export const LOGIN_SECONDS = 600;
const CLOCK_TOLERANCE_SECONDS = 60;
/** The platform's id, when the login expires, and a random part. */
const STATE = /^([0-9a-f]{16})-(\d{13})-[0-9a-f]{16}$/;

const refused = (why: string): Refusal => new Refusal('unauthorized', `This launch was refused: ${why}.`);

const CLAIM_FAULTS: Record<string, string> = {
  iss: 'it names another issuer than the one that began it',
  aud: 'it is meant for another tool',
  iat: 'its time of issue is missing or in the future. Check both servers’ clocks',
  nbf: 'it is not valid yet. Check both servers’ clocks',
  exp: 'it has no expiry',
};

function refusalOf(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof errors.JWTExpired) return refused('it has expired');
  if (error instanceof errors.JWTClaimValidationFailed)
    return refused(CLAIM_FAULTS[error.claim] ?? `its ${error.claim} is wrong`);
  return refused('its signature does not match the keys that the LMS publishes');
}

/**
 * OpenID Connect's third-party login, as LTI 1.3 uses it. The nonce is a seal over the state and a secret in the
 * browser's cookie, so a login stores nothing, and its launch may arrive at any server.
 */
@Injectable()
export class HandshakeService {
  private readonly keySets = new LRUCache<string, JWTVerifyGetKey>({ max: 100 });

  constructor(
    private readonly database: Database,
    private readonly platforms: PlatformsService,
    private readonly key: ToolKeyService,
  ) {}

  async newState({ iss, client_id, lti_deployment_id }: LtiLogin): Promise<string> {
    const named = (await this.platforms.list()).filter(
      ({ issuer, clientId }) => issuer === iss && clientId === (client_id ?? clientId),
    );
    const platform =
      named.find(({ deploymentIds }) => deploymentIds.includes(lti_deployment_id ?? '')) ?? named[0];
    if (!platform)
      throw new Refusal(
        'not-found',
        'This LMS is not registered here. The server’s owner can add it in Settings.',
      );
    return `${platform.id}-${Date.now() + LOGIN_SECONDS * 1000}-${newId()}`;
  }

  /** Where the browser asks the platform for its token. */
  async authorizationUrl(login: LtiLogin, state: string, secret: string, launchUrl: string): Promise<string> {
    const { authUrl, clientId } = await this.platformOf(state);
    const url = new URL(authUrl);
    const parameters = {
      scope: 'openid',
      response_type: 'id_token',
      response_mode: 'form_post',
      prompt: 'none',
      client_id: clientId,
      redirect_uri: launchUrl,
      login_hint: login.login_hint,
      lti_message_hint: login.lti_message_hint,
      state,
      nonce: await this.key.seal(state, secret),
    };
    for (const [name, value] of Object.entries(parameters))
      if (value !== undefined) url.searchParams.set(name, value);
    return url.href;
  }

  /** `secret` is what this browser's cookie holds for the state, if anything. */
  async check(idToken: string, state: string, secret: string | undefined): Promise<Launch> {
    const platform = await this.platformOf(state);
    if (!secret) throw refused('it did not begin in this browser, or has been used already');
    const payload = await this.verify(platform, idToken);
    if ([payload.aud, payload.azp ?? []].flat().some((party) => party !== platform.clientId))
      throw refused(CLAIM_FAULTS.aud);
    const nonce = await this.key.seal(state, secret);
    if (payload.nonce !== nonce) throw refused('its nonce is not the one that this browser was given');

    const launch = readLaunch(platform.id, payload);
    if (!platform.deploymentIds.includes(launch.deploymentId))
      throw refused(
        `its deployment, ${launch.deploymentId}, is not registered. The server’s owner can add it in Settings`,
      );
    if (launch.deepLinking) checkAddress(platform, launch.deepLinking.returnUrl);
    await this.spend(nonce);
    return launch;
  }

  private platformOf(state: string): Promise<Platform> {
    const [, id, expiry] = STATE.exec(state) ?? [];
    if (!id) throw refused('its state is not one of this server’s');
    const left = Number(expiry) - Date.now();
    if (left < 0 || left > (LOGIN_SECONDS + CLOCK_TOLERANCE_SECONDS) * 1000) throw refused('it has expired');
    return this.platforms.get(id);
  }

  private async verify(platform: Platform, idToken: string): Promise<JWTPayload> {
    const { payload } = await jwtVerify(idToken, this.keysOf(platform), {
      algorithms: [ALGORITHM],
      issuer: platform.issuer,
      audience: platform.clientId,
      requiredClaims: ['exp', 'iat'],
      maxTokenAge: LOGIN_SECONDS,
      clockTolerance: CLOCK_TOLERANCE_SECONDS,
    }).catch((error: unknown) => Promise.reject(refusalOf(error)));
    return payload;
  }

  /** Fetched again when a token names an unknown key, as after the platform has changed its own. */
  private keysOf(platform: Platform): JWTVerifyGetKey {
    const registration = JSON.stringify(platform);
    const keys =
      this.keySets.get(registration) ??
      createRemoteJWKSet(new URL(platform.keysUrl), {
        cooldownDuration: 1_000,
        [customFetch]: async (url) => new Response((await callPlatform(platform, url)).text),
      });
    this.keySets.set(registration, keys);
    return keys;
  }

  /** Of several servers that are sent the same launch, one alone finds its own mark on the row. */
  private spend(nonce: string): Promise<void> {
    const row = { nonce, launch: newId(), expiresAt: Date.now() + 2 * LOGIN_SECONDS * 1000 };
    return this.database.write(async (manager) => {
      await manager.createQueryBuilder().insert().into(NonceEntity).values(row).orIgnore().execute();
      if (!(await manager.existsBy(NonceEntity, { nonce, launch: row.launch })))
        throw refused('it has been used already');
    });
  }
}
