import { Module } from '@nestjs/common';
import { NetworksController } from './networks.controller.js';
import { NetworksPool } from './networks.pool.js';

@Module({ controllers: [NetworksController], providers: [NetworksPool] })
export class NetworksModule {}
