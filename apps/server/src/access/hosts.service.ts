import { Injectable } from '@nestjs/common';
import { Refusal } from '@raildeal/input';
import type { Host, HostList, Invitation } from '@raildeal/protocol';
import { Subject } from 'rxjs';
import { isId, newId, newToken } from '../secrets.js';
import { Database } from '../storage/database.js';
import { AssistantEntity, HostEntity } from '../storage/entities.js';
import { type HostCaller, OWNER } from './caller.js';

export const THE_OWNER: Host = { id: OWNER, name: 'The owner' };

/** SQL for the host who keeps a row. Whatever names no present host is the owner's, so revoking moves nothing. */
export const keeperOf = (row: string): string =>
  `COALESCE((SELECT k.id FROM hosts k WHERE k.id = ${row}.host_id), '${OWNER}')`;

export const noSuchHost = (): Refusal => new Refusal('not-found', 'There is no such host.');

/** The hosts whom the owner has invited. */
@Injectable()
export class HostsService {
  /** Some host has lost a key or a session, so open sockets must be checked again. */
  readonly narrowed = new Subject<void>();

  constructor(private readonly database: Database) {}

  /** Only the key's hash is kept, so it cannot be shown again. */
  async create(name: string): Promise<Invitation> {
    const id = newId();
    const { token, tokenHash } = newToken('host', id);
    await this.database.write((manager) =>
      manager.insert(HostEntity, { id, name, keyHash: tokenHash, createdAt: Date.now() }),
    );
    return { id, key: token };
  }

  async list(): Promise<HostList['hosts']> {
    const rows = await this.database.read((manager) =>
      manager.find(HostEntity, { order: { createdAt: 'ASC' } }),
    );
    return rows.map(({ id, name, createdAt }) => ({ id, name, createdAt }));
  }

  async withKey(id: string, keyHash: string): Promise<HostCaller | undefined> {
    const host = await this.database.read((manager) => manager.findOneBy(HostEntity, { id, keyHash }));
    return host ? { kind: 'host', tokenHash: keyHash, hostId: id, name: host.name } : undefined;
  }

  /** For a token that a feature has checked itself. Nobody, if the host has been revoked. */
  async callerFor(id: string, tokenHash: string): Promise<HostCaller | undefined> {
    const host =
      id === OWNER ? THE_OWNER : await this.database.read((manager) => manager.findOneBy(HostEntity, { id }));
    return host ? { kind: 'host', tokenHash, hostId: id, name: host.name } : undefined;
  }

  /** With the hash of the key that asks, only while that is still the key. Nothing, if it is not. */
  async replaceKey(id: string, askedBy?: string): Promise<Invitation | undefined> {
    if (!isId(id)) return undefined;
    const { token, tokenHash } = newToken('host', id);
    const { affected } = await this.database.write((manager) =>
      manager.update(HostEntity, { id, ...(askedBy && { keyHash: askedBy }) }, { keyHash: tokenHash }),
    );
    this.narrowed.next();
    return affected === 1 ? { id, key: token } : undefined;
  }

  async revoke(id: string): Promise<void> {
    await this.database.write(async (manager) => {
      if (!isId(id) || (await manager.delete(HostEntity, { id })).affected !== 1) throw noSuchHost();
      await manager.delete(AssistantEntity, { hostId: id });
    });
    this.narrowed.next();
  }
}
