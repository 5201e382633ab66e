import { setTimeout as sleep } from 'node:timers/promises';
import { Controller, Get } from '@nestjs/common';
import { Refusal } from '@raildeal/input';
import { type Ok, okSchema } from '@raildeal/protocol';
import { Route } from '../http/route.decorator.js';
import { Database, STALL_MILLISECONDS } from './database.js';
import { PreferenceEntity } from './entities.js';

@Controller('health')
export class HealthController {
  constructor(private readonly database: Database) {}

  @Get()
  @Route('anyone', 'Answers 200 when the server can reach its database and save to it, else 503', okSchema)
  async health(): Promise<Ok> {
    const late = sleep(STALL_MILLISECONDS, false, { ref: false });
    // A new connection may answer while play waits on an old one.
    if (!this.database.stalled && (await Promise.race([this.probe(), late]))) return { ok: true };
    throw new Refusal('unavailable', 'The database is not answering.');
  }

  private async probe(): Promise<true> {
    // Reads succeed on a full disk, so after a failed write only a write proves that it has cleared.
    if (this.database.writesFailing) {
      const probe = { name: 'write-probe', value: String(Date.now()) };
      await this.database.write((manager) => manager.upsert(PreferenceEntity, probe, ['name']));
    } else {
      await this.database.read((manager) => manager.count(PreferenceEntity));
    }
    return true;
  }
}
