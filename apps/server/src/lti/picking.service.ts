import { Injectable } from '@nestjs/common';
import { parse, Refusal } from '@raildeal/input';
import {
  type Lesson,
  LESSON_LIBRARY,
  type LmsPick,
  type LmsPicked,
  type LmsVisit,
  sessionRequestSchema,
} from '@raildeal/protocol';
import type { HostCaller } from '../access/caller.js';
import { newSecret } from '../secrets.js';
import { SessionsService } from '../sessions/sessions.service.js';
import { insist } from '../storage/insist.js';
import { DEEP_LINKING, type Launch, LTI } from './claims.js';
import { LinksRepository } from './links.repository.js';
import { FULL_MARKS } from './platform.client.js';
import { PlatformsService } from './platforms.service.js';
import { ToolKeyService } from './tool-key.service.js';
import { VisitsService } from './visits.service.js';

const lessonNamed = (id?: string): Lesson | undefined => LESSON_LIBRARY.find((lesson) => lesson.id === id);

/** An instructor's choice of lesson, by deep linking or on opening an activity that has none. */
@Injectable()
export class PickingService {
  constructor(
    private readonly platforms: PlatformsService,
    private readonly visits: VisitsService,
    private readonly links: LinksRepository,
    private readonly sessions: SessionsService,
    private readonly key: ToolKeyService,
  ) {}

  async describe({ tokenHash }: HostCaller): Promise<LmsVisit> {
    const { launch } = await this.visits.picking(tokenHash);
    return {
      platform: (await this.platforms.get(launch.platformId)).name,
      course: launch.courseTitle,
      lesson: lessonNamed(launch.custom.lesson)?.id ?? null,
    };
  }

  async pick({ tokenHash, hostId }: HostCaller, choice: LmsPick, launchUrl: string): Promise<LmsPicked> {
    const { launch, picked } = await this.visits.picking(tokenHash);
    if (picked) return picked;
    const lesson = lessonNamed(choice.lesson);
    if (!lesson)
      throw new Refusal('invalid', 'lesson must be the id of one that GET /lessons lists.', 'lesson');
    if (lesson.homework !== (choice.closesAt !== undefined))
      throw new Refusal('invalid', 'Homework needs closesAt, and a lesson in class takes none.', 'closesAt');
    // A colleague may have picked since this page was opened, and students may be playing.
    if (launch.resource && (await this.links.open(launch)))
      throw new Refusal(
        'conflict',
        'This activity has a lesson by now. Open it again from your course page.',
      );

    const name = launch.resource?.title ?? lesson.session.name;
    const request = parse(sessionRequestSchema, { ...lesson.session, name, closesAt: choice.closesAt });
    const { id: sessionId } = await this.sessions.create(request, hostId, { identified: true });
    await insist(() => this.links.add(sessionId, launch));
    if (launch.resource) await insist(() => this.links.open(launch, sessionId));
    const item = {
      type: 'ltiResourceLink',
      title: name,
      text: lesson.homework
        ? 'Price a rail contract, round by round.'
        : 'Open this in class to take your seat.',
      url: launchUrl,
      custom: { raildeal_session: sessionId, raildeal_lesson: lesson.id },
      ...(launch.deepLinking?.takesLineItem && { lineItem: { label: name, scoreMaximum: FULL_MARKS } }),
      ...(choice.closesAt && { submission: { endDateTime: choice.closesAt } }),
    };
    const answer = { sessionId, reply: await this.replyTo(launch, item) };
    await insist(() => this.visits.notePick(tokenHash, answer));
    return answer;
  }

  private async replyTo(
    { platformId, deploymentId, deepLinking }: Launch,
    item: object,
  ): Promise<LmsPicked['reply']> {
    if (!deepLinking) return undefined;
    const { clientId, issuer } = await this.platforms.get(platformId);
    const jwt = await this.key.sign({
      iss: clientId,
      aud: issuer,
      nonce: newSecret(),
      [`${LTI}message_type`]: 'LtiDeepLinkingResponse',
      [`${LTI}version`]: '1.3.0',
      [`${LTI}deployment_id`]: deploymentId,
      [`${DEEP_LINKING}content_items`]: [item],
      [`${DEEP_LINKING}data`]: deepLinking.data,
    });
    return { url: deepLinking.returnUrl, jwt };
  }
}
