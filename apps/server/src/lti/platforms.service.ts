import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Refusal } from '@raildeal/input';
import type { Platform, PlatformRequest } from '@raildeal/protocol';
import { Not } from 'typeorm';
import { repeat } from '../repeat.js';
import { isId, newId } from '../secrets.js';
import { Database } from '../storage/database.js';
import {
  GradeEntity,
  InstructorEntity,
  LinkEntity,
  PlatformEntity,
  VisitEntity,
} from '../storage/lti-entities.js';
import { originsOf } from './platform-calls.js';

const REFRESH_MILLISECONDS = 3_000;

/** The learning management systems that the owner has registered. */
@Injectable()
export class PlatformsService implements OnApplicationBootstrap, OnModuleDestroy {
  /** As last read, so that serving a page never waits for the database. */
  origins: string[] = [];
  private stop?: () => Promise<void>;

  constructor(private readonly database: Database) {}

  async onApplicationBootstrap(): Promise<void> {
    await this.list().catch(() => undefined);
    this.stop = repeat('Reading the registered platforms', REFRESH_MILLISECONDS, () => this.list());
  }

  async onModuleDestroy(): Promise<void> {
    await this.stop?.();
  }

  async list(): Promise<Platform[]> {
    const rows = await this.database.read((manager) =>
      manager.find(PlatformEntity, { order: { issuer: 'ASC', clientId: 'ASC' } }),
    );
    const platforms = rows.map(({ id, registration }) => ({
      id,
      ...(JSON.parse(registration) as PlatformRequest),
    }));
    this.origins = [...new Set(platforms.flatMap(originsOf))];
    return platforms;
  }

  async get(id: string): Promise<Platform> {
    const platform = isId(id) && (await this.list()).find((known) => known.id === id);
    if (!platform) throw new Refusal('not-found', 'No such LMS is registered on this server.');
    return platform;
  }

  register(request: PlatformRequest): Promise<Platform> {
    return this.save(newId(), request);
  }

  async change(id: string, request: PlatformRequest): Promise<Platform> {
    return this.save((await this.get(id)).id, request);
  }

  /** Its sessions stay with their hosts. */
  async remove(id: string): Promise<void> {
    await this.get(id);
    await this.database.write(async (manager) => {
      for (const { sessionId } of await manager.findBy(LinkEntity, { platformId: id }))
        await manager.delete(GradeEntity, { sessionId });
      for (const entity of [LinkEntity, VisitEntity, InstructorEntity])
        await manager.delete(entity, { platformId: id });
      await manager.delete(PlatformEntity, { id });
    });
    await this.list();
  }

  private async save(id: string, request: PlatformRequest): Promise<Platform> {
    const { issuer, clientId } = request;
    await this.database.write(async (manager) => {
      if (await manager.existsBy(PlatformEntity, { issuer, clientId, id: Not(id) }))
        throw new Refusal('conflict', 'That issuer is already registered with that client ID.', 'clientId');
      const registration = JSON.stringify(request);
      await manager.upsert(PlatformEntity, { id, issuer, clientId, registration }, ['id']);
    });
    return this.get(id);
  }
}
