import { Body, Controller, Get, Post, Put } from '@nestjs/common';
import {
  type About,
  aboutSchema,
  type HostInfo,
  hostInfoSchema,
  settingsRequestSchema,
  type Token,
  tokenSchema,
} from '@raildeal/protocol';
import { Route } from '../http/route.decorator.js';
import { reachOf } from '../reach.js';
import { Settings } from '../settings.js';
import { PreferencesRepository } from '../storage/preferences.repository.js';
import { Called, type Caller } from './caller.js';
import { HostKeyService } from './host-key.service.js';

@Controller()
export class HostController {
  constructor(
    private readonly settings: Settings,
    private readonly preferences: PreferencesRepository,
    private readonly hostKey: HostKeyService,
  ) {}

  @Get('about')
  @Route('anyone', 'Says whether practice is open', aboutSchema)
  async about(): Promise<About> {
    return { practice: (await this.preferences.get('practice')) !== 'off' };
  }

  @Get('host')
  @Route('host', "Checks the host key, and gives the server's settings", hostInfoSchema)
  async info(): Promise<HostInfo> {
    return {
      ...(await this.about()),
      reach: reachOf(this.settings),
      keyIsFixed: Boolean(this.settings.hostKey),
    };
  }

  @Put('host/settings')
  @Route('host', 'Opens or closes practice', hostInfoSchema)
  async update(@Body({ schema: settingsRequestSchema }) { practice }: About): Promise<HostInfo> {
    await this.preferences.set('practice', practice ? 'on' : 'off');
    return this.info();
  }

  @Post('host/key')
  @Route('host', 'Replaces the host key; the old one stops at once', tokenSchema)
  async replaceKey(@Called() { tokenHash }: Caller): Promise<Token> {
    return { token: await this.hostKey.replace(tokenHash) };
  }
}
