import { Body, Controller, Delete, Get, Param, Post } from '@nestjs/common';
import {
  type HostList,
  hostListSchema,
  hostRequestSchema,
  type Invitation,
  invitationSchema,
  type Ok,
  okSchema,
} from '@raildeal/protocol';
import { Route } from '../http/route.decorator.js';
import { HostsService, noSuchHost } from './hosts.service.js';

@Controller('hosts')
export class HostsController {
  constructor(private readonly hosts: HostsService) {}

  @Get()
  @Route('owner', 'Lists the invited hosts', hostListSchema)
  async list(): Promise<HostList> {
    return { hosts: await this.hosts.list() };
  }

  @Post()
  @Route('owner', 'Invites a host, whose key opens their own sessions and studies', invitationSchema, {
    status: 201,
  })
  invite(@Body({ schema: hostRequestSchema }) { name }: { name: string }): Promise<Invitation> {
    return this.hosts.create(name);
  }

  @Post(':id/key')
  @Route('owner', "Replaces a host's lost key; their work stays theirs", invitationSchema)
  async replaceKey(@Param('id') id: string): Promise<Invitation> {
    const invitation = await this.hosts.replaceKey(id);
    if (!invitation) throw noSuchHost();
    return invitation;
  }

  @Delete(':id')
  @Route('owner', 'Revokes a host: their key stops, and their work passes to the owner', okSchema)
  async revoke(@Param('id') id: string): Promise<Ok> {
    await this.hosts.revoke(id);
    return { ok: true };
  }
}
