import { createHmac } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { KeySet } from '@raildeal/protocol';
import { exportJWK, generateKeyPair, type JWK, type JWTPayload, SignJWT } from 'jose';
import { newId } from '../secrets.js';
import { Database } from '../storage/database.js';
import { ToolKeyEntity } from '../storage/lti-entities.js';

export const ALGORITHM = 'RS256';
const NAME = 'signing';

type PrivateKey = JWK & Record<'kid' | 'n' | 'e' | 'd', string>;

/** The key by which platforms know this server. It is made on first use, and all servers share it. */
@Injectable()
export class ToolKeyService {
  private loading?: Promise<PrivateKey>;

  constructor(private readonly database: Database) {}

  async keySet(): Promise<KeySet> {
    const { kid, n, e } = await this.key();
    return { keys: [{ kty: 'RSA', alg: ALGORITHM, use: 'sig', kid, n, e }] };
  }

  async sign(claims: JWTPayload): Promise<string> {
    const key = await this.key();
    const now = Math.floor(Date.now() / 1000);
    // A little early, for a platform whose clock is behind and which allows no leeway.
    return new SignJWT({ ...claims, iat: now - 30, exp: now + 300 })
      .setProtectedHeader({ alg: ALGORITHM, typ: 'JWT', kid: key.kid })
      .sign(key);
  }

  /** A digest that only our own servers can make. */
  async seal(...parts: string[]): Promise<string> {
    const { d } = await this.key();
    return createHmac('sha256', d).update(JSON.stringify(parts)).digest('hex');
  }

  private key(): Promise<PrivateKey> {
    return (this.loading ??= this.load().catch((error: unknown) => {
      this.loading = undefined;
      throw error;
    }));
  }

  private async load(): Promise<PrivateKey> {
    const stored = await this.database.read((manager) => manager.findOneBy(ToolKeyEntity, { name: NAME }));
    if (stored) return JSON.parse(stored.jwk) as PrivateKey;
    const { privateKey } = await generateKeyPair(ALGORITHM, { extractable: true });
    const row = { name: NAME, jwk: JSON.stringify({ ...(await exportJWK(privateKey)), kid: newId() }) };
    await this.database.write((manager) =>
      manager.createQueryBuilder().insert().into(ToolKeyEntity).values(row).orIgnore().execute(),
    );
    return this.load();
  }
}
