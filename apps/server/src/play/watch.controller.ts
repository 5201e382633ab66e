import { Controller, Get, Param } from '@nestjs/common';
import { tableStory } from '@raildeal/game';
import {
  consoleSchema,
  type ConsoleView,
  projectorSchema,
  type ProjectorView,
  type TableStory,
  tableStorySchema,
} from '@raildeal/protocol';
import { Called } from '../access/caller.js';
import { Route } from '../http/route.decorator.js';
import { SessionStore } from '../sessions/session.store.js';
import type { ProjectorCaller } from '../sessions/session-tokens.js';
import { WatcherFeed } from './watcher-feed.service.js';

@Controller()
export class WatchController {
  constructor(
    private readonly store: SessionStore,
    private readonly feed: WatcherFeed,
  ) {}

  @Get('sessions/:id')
  @Route('host', "Gives the host's console, as the socket sends it", consoleSchema)
  async console(@Param('id') id: string): Promise<ConsoleView> {
    return this.feed.consoleOf(await this.store.latest(id));
  }

  @Get('sessions/:id/rounds/:round/tables/:table')
  @Route('host', "Gives one table's offers and messages", tableStorySchema)
  async table(
    @Param('id') id: string,
    @Param('round') round: string,
    @Param('table') table: string,
  ): Promise<TableStory> {
    return tableStory((await this.store.latest(id)).saved, Number(round), Number(table), 'host');
  }

  @Get('projector')
  @Route('projector', "Gives the projector's view, as the socket sends it", projectorSchema)
  projector(@Called() { live }: ProjectorCaller): ProjectorView {
    return this.feed.projectorOf(live);
  }

  @Get('projector/rounds/:round/tables/:table')
  @Route('projector', "Gives one settled table's offers", tableStorySchema)
  projectedTable(
    @Called() { live }: ProjectorCaller,
    @Param('round') round: string,
    @Param('table') table: string,
  ): TableStory {
    return tableStory(live.saved, Number(round), Number(table), 'projector');
  }
}
