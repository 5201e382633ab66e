import { Body, Controller, Get, Post, Put } from '@nestjs/common';
import { Refusal } from '@raildeal/input';
import {
  type About,
  aboutSchema,
  type HostInfo,
  hostInfoSchema,
  type SettingsRequest,
  settingsRequestSchema,
  type Token,
  tokenSchema,
} from '@raildeal/protocol';
import { Route } from '../http/route.decorator.js';
import { reachOf } from '../reach.js';
import { Settings } from '../settings.js';
import { PreferencesRepository } from '../storage/preferences.repository.js';
import { Called, type HostCaller, isOwner } from './caller.js';
import { HostKeyService } from './host-key.service.js';
import { HostsService } from './hosts.service.js';

@Controller()
export class HostController {
  constructor(
    private readonly settings: Settings,
    private readonly preferences: PreferencesRepository,
    private readonly hostKey: HostKeyService,
    private readonly hosts: HostsService,
  ) {}

  @Get('about')
  @Route('anyone', 'Says whether practice is open', aboutSchema)
  async about(): Promise<About> {
    return { practice: (await this.preferences.get('practice')) !== 'off' };
  }

  @Get('host')
  @Route('host', "Checks a host's key, and gives the server's settings", hostInfoSchema)
  async info(@Called() caller: HostCaller): Promise<HostInfo> {
    const owner = isOwner(caller);
    return {
      ...(await this.about()),
      reach: reachOf(this.settings),
      keyIsFixed: owner && Boolean(this.settings.hostKey),
      me: { id: caller.hostId, name: caller.name, owner },
      anonymiseAfterDays: Number(await this.preferences.get('anonymise-after-days')) || null,
    };
  }

  @Put('host/settings')
  @Route('owner', 'Opens or closes practice, and sets when sessions are anonymised', hostInfoSchema)
  async update(
    @Called() caller: HostCaller,
    @Body({ schema: settingsRequestSchema }) { practice, anonymiseAfterDays }: SettingsRequest,
  ): Promise<HostInfo> {
    if (practice !== undefined) await this.preferences.set('practice', practice ? 'on' : 'off');
    if (anonymiseAfterDays !== undefined)
      await this.preferences.set('anonymise-after-days', String(anonymiseAfterDays ?? 'never'));
    return this.info(caller);
  }

  @Post('host/key')
  @Route('host', "Replaces the caller's own key; the old one stops at once", tokenSchema)
  async replaceKey(@Called() caller: HostCaller): Promise<Token> {
    if (isOwner(caller)) return { token: await this.hostKey.replace(caller.tokenHash) };
    const invitation = await this.hosts.replaceKey(caller.hostId, caller.tokenHash);
    if (!invitation)
      throw new Refusal('forbidden', 'Only a key can replace itself. Ask the owner for a new link.');
    return { token: invitation.key };
  }
}
