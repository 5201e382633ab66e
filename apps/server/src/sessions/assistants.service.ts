import { Injectable } from '@nestjs/common';
import type { Assistants } from '@raildeal/protocol';
import { AccessService, type Holdings } from '../access/access.service.js';
import { OWNER } from '../access/caller.js';
import { HostsService, keeperOf, noSuchHost, THE_OWNER } from '../access/hosts.service.js';
import { isId } from '../secrets.js';
import { Database } from '../storage/database.js';
import { AssistantEntity, HostEntity } from '../storage/entities.js';
import { noSuchSession } from './session.repository.js';

interface Staff {
  keeper: string;
  assistants: string[];
}

/** Whose each session is, and who assists with it. */
@Injectable()
export class AssistantsService {
  constructor(
    access: AccessService,
    private readonly hosts: HostsService,
    private readonly database: Database,
  ) {
    access.protect('sessions', {
      standing: (id, hostId) => this.standing(id, hostId),
      missing: noSuchSession,
    });
  }

  async list(sessionId: string): Promise<Assistants> {
    const { keeper, assistants } = await this.existing(sessionId);
    const hosts = [THE_OWNER, ...(await this.hosts.list())]
      .filter(({ id }) => id !== keeper)
      .map(({ id, name }) => ({ id, name }));
    return {
      assistants: hosts.filter(({ id }) => assistants.includes(id)),
      others: hosts.filter(({ id }) => !assistants.includes(id)),
    };
  }

  /** Harmless to repeat. */
  async share(sessionId: string, hostId: string): Promise<void> {
    if ((await this.existing(sessionId)).keeper === hostId) return;
    await this.database.write(async (manager) => {
      if (hostId !== OWNER && !(isId(hostId) && (await manager.existsBy(HostEntity, { id: hostId }))))
        throw noSuchHost();
      await manager
        .createQueryBuilder()
        .insert()
        .into(AssistantEntity)
        .values({ sessionId, hostId })
        .orIgnore()
        .execute();
    });
  }

  async unshare(sessionId: string, hostId: string): Promise<void> {
    if (!(await this.existing(sessionId)).assistants.includes(hostId)) return;
    await this.database.write((manager) => manager.delete(AssistantEntity, { sessionId, hostId }));
    this.hosts.narrowed.next();
  }

  private async standing(id: string, hostId: string): ReturnType<Holdings['standing']> {
    const staff = await this.staffOf(id);
    if (!staff) return undefined;
    return staff.keeper === hostId ? 'keeper' : staff.assistants.includes(hostId) ? 'assistant' : 'stranger';
  }

  private async existing(id: string): Promise<Staff> {
    const staff = isId(id) && (await this.staffOf(id));
    if (!staff) throw noSuchSession();
    return staff;
  }

  private async staffOf(id: string): Promise<Staff | undefined> {
    const statement = this.database.sql(`SELECT ${keeperOf('s')} AS keeper, a.host_id AS assistant
      FROM sessions s LEFT JOIN assistants a ON a.session_id = s.id WHERE s.id = ?`);
    const rows = await this.database.read((manager) =>
      manager.query<{ keeper: string; assistant: string | null }[]>(statement, [id]),
    );
    return (
      rows[0] && { keeper: rows[0].keeper, assistants: rows.flatMap(({ assistant }) => assistant ?? []) }
    );
  }
}
