import { Injectable } from '@nestjs/common';
import { wasErased } from '@raildeal/game';
import { Refusal } from '@raildeal/input';
import { AssistantsService } from '../sessions/assistants.service.js';
import { RosterService } from '../sessions/roster.service.js';
import { SessionStore } from '../sessions/session.store.js';
import type { Launch } from './claims.js';
import { LinksRepository } from './links.repository.js';
import { VisitsService } from './visits.service.js';

/** Where a checked launch leads. */
@Injectable()
export class ArrivalsService {
  constructor(
    private readonly links: LinksRepository,
    private readonly visits: VisitsService,
    private readonly roster: RosterService,
    private readonly assistants: AssistantsService,
    private readonly store: SessionStore,
  ) {}

  /** The token is in the fragment, which a browser sends to no server. */
  async pageFor(launch: Launch): Promise<string> {
    const link = launch.resource && (await this.links.open(launch));
    if (launch.standing === 'instructor') {
      const { token, hostId } = await this.visits.begin(launch, !link);
      if (!link) return `/host/lms#lms=${token}`;
      await this.assistants.share(link.sessionId, hostId);
      return `/host/sessions/${link.sessionId}#lms=${token}`;
    }
    if (!link) throw new Refusal('not-found', 'Your instructor has not set this up yet.');
    if (wasErased((await this.store.latest(link.sessionId)).saved, launch.user.id))
      throw new Refusal('removed', 'The host has removed you from this session.');
    await this.roster.enrol(link.sessionId, [launch.user]);
    const { token } = await this.roster.seatIdentified(link.sessionId, launch.user.id);
    return `/lms#token=${token}`;
  }
}
