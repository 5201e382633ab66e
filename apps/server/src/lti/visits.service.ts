import { Injectable } from '@nestjs/common';
import { Refusal } from '@raildeal/input';
import type { LmsPicked } from '@raildeal/protocol';
import { IsNull, MoreThan } from 'typeorm';
import { AccessService } from '../access/access.service.js';
import { HostsService } from '../access/hosts.service.js';
import { newToken } from '../secrets.js';
import { Database } from '../storage/database.js';
import { InstructorEntity, VisitEntity, type VisitRow } from '../storage/lti-entities.js';
import type { Launch } from './claims.js';

const VISIT_MILLISECONDS = 12 * 3_600_000;

/** Each instructor of an LMS is a host with no key of their own. A launch signs them in for a working day. */
@Injectable()
export class VisitsService {
  constructor(
    access: AccessService,
    private readonly database: Database,
    private readonly hosts: HostsService,
  ) {
    access.recognise('lms', {
      needed: 'a sign-in from an LMS',
      holder: async (_, tokenHash) => {
        const visit = await this.find(tokenHash);
        return visit ? hosts.callerFor(visit.hostId, tokenHash) : undefined;
      },
    });
  }

  /** With `picking`, the visit keeps the launch, for the choice of lesson that follows. */
  async begin(launch: Launch, picking: boolean): Promise<{ token: string; hostId: string }> {
    const hostId = await this.hostOf(launch);
    const { token, tokenHash } = newToken('lms', hostId);
    if (!(await this.hosts.callerFor(hostId, tokenHash)))
      throw new Refusal('forbidden', 'The owner of this Raildeal server has withdrawn your access.');
    await this.database.write((manager) =>
      manager.insert(VisitEntity, {
        tokenHash,
        hostId,
        platformId: launch.platformId,
        launch: picking ? JSON.stringify(launch) : null,
        expiresAt: Date.now() + VISIT_MILLISECONDS,
      }),
    );
    return { token, hostId };
  }

  async picking(tokenHash: string): Promise<{ launch: Launch; picked?: LmsPicked }> {
    const visit = await this.find(tokenHash);
    if (!visit?.launch)
      throw new Refusal(
        'not-found',
        'No course is waiting for a lesson. Add Raildeal from your course page.',
      );
    const picked = visit.picked === null ? undefined : (JSON.parse(visit.picked) as LmsPicked);
    return { launch: JSON.parse(visit.launch) as Launch, picked };
  }

  async notePick(tokenHash: string, picked: LmsPicked): Promise<void> {
    await this.database.write((manager) =>
      manager.update(VisitEntity, { tokenHash, picked: IsNull() }, { picked: JSON.stringify(picked) }),
    );
  }

  private find(tokenHash: string): Promise<VisitRow | null> {
    return this.database.read((manager) =>
      manager.findOneBy(VisitEntity, { tokenHash, expiresAt: MoreThan(Date.now()) }),
    );
  }

  private async hostOf(launch: Launch): Promise<string> {
    const instructor = { platformId: launch.platformId, userId: launch.user.id };
    const known = await this.database.read((manager) => manager.findOneBy(InstructorEntity, instructor));
    if (known) return known.hostId;
    const row = { ...instructor, hostId: (await this.hosts.create(launch.user.name)).id };
    await this.database.write((manager) =>
      manager.createQueryBuilder().insert().into(InstructorEntity).values(row).orIgnore().execute(),
    );
    return this.hostOf(launch);
  }
}
