import { Module } from '@nestjs/common';
import { SessionsModule } from '../sessions/sessions.module.js';
import { JoiningService } from './joining.service.js';
import { PeersService } from './peers.service.js';
import { PlayController } from './play.controller.js';
import { PlayGateway } from './play.gateway.js';
import { PlayerFeed } from './player-feed.service.js';
import { PresenceService } from './presence.service.js';
import { SeatCodesService } from './seat-codes.service.js';
import { WatchController } from './watch.controller.js';
import { WatcherFeed } from './watcher-feed.service.js';

@Module({
  imports: [SessionsModule],
  controllers: [PlayController, WatchController],
  providers: [
    JoiningService,
    SeatCodesService,
    PresenceService,
    PlayerFeed,
    WatcherFeed,
    PeersService,
    PlayGateway,
  ],
})
export class PlayModule {}
