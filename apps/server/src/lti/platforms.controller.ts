import { Body, Controller, Delete, Get, Param, Post, Put, Req } from '@nestjs/common';
import {
  type KeySet,
  keySetSchema,
  type Ok,
  okSchema,
  type Platform,
  type PlatformList,
  platformListSchema,
  type PlatformRequest,
  platformRequestSchema,
  platformSchema,
} from '@raildeal/protocol';
import type { Request } from 'express';
import { Route } from '../http/route.decorator.js';
import { Settings } from '../settings.js';
import { PlatformsService } from './platforms.service.js';
import { addressOf, toolAt } from './tool-address.js';
import { ToolKeyService } from './tool-key.service.js';

@Controller('lti')
export class PlatformsController {
  constructor(
    private readonly settings: Settings,
    private readonly platforms: PlatformsService,
    private readonly key: ToolKeyService,
  ) {}

  @Get('keys')
  @Route('anyone', 'Gives the public key by which an LMS knows this server', keySetSchema)
  keys(): Promise<KeySet> {
    return this.key.keySet();
  }

  @Get('platforms')
  @Route('owner', 'Lists each registered LMS, and the addresses to give one', platformListSchema)
  async list(@Req() request: Request): Promise<PlatformList> {
    return { tool: toolAt(addressOf(this.settings, request)), platforms: await this.platforms.list() };
  }

  @Post('platforms')
  @Route('owner', 'Registers an LMS', platformSchema, { status: 201 })
  register(@Body({ schema: platformRequestSchema }) platform: PlatformRequest): Promise<Platform> {
    return this.platforms.register(platform);
  }

  @Put('platforms/:id')
  @Route('owner', "Changes an LMS's registration", platformSchema)
  change(
    @Param('id') id: string,
    @Body({ schema: platformRequestSchema }) platform: PlatformRequest,
  ): Promise<Platform> {
    return this.platforms.change(id, platform);
  }

  @Delete('platforms/:id')
  @Route('owner', 'Removes an LMS: its launches and sign-ins stop, and its sessions stay', okSchema)
  async remove(@Param('id') id: string): Promise<Ok> {
    await this.platforms.remove(id);
    return { ok: true };
  }
}
