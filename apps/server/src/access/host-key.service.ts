import { Inject, Injectable } from '@nestjs/common';
import { Refusal } from '@raildeal/model';
import { Subject } from 'rxjs';
import { Settings } from '../settings.js';
import { PreferencesRepository } from '../storage/preferences.repository.js';
import { hashOf, newSecret } from '../secrets.js';

@Injectable()
export class HostKeyService {
  readonly replaced = new Subject<void>();

  constructor(
    @Inject(Settings) private readonly settings: Pick<Settings, 'hostKey'>,
    private readonly preferences: PreferencesRepository,
  ) {}

  /** Read afresh each time, since another server or the command may have replaced the key. */
  async currentHash(): Promise<string | undefined> {
    return this.settings.hostKey ? hashOf(this.settings.hostKey) : this.preferences.get('host-key-hash');
  }

  /** Makes and returns the key on the very first start. Only its hash is kept, so it cannot be shown again. */
  async makeFirstKey(): Promise<string | undefined> {
    if (await this.currentHash()) return undefined;
    const key = newSecret();
    return (await this.preferences.setIfAbsent('host-key-hash', hashOf(key))) ? key : undefined;
  }

  async replace(): Promise<string> {
    if (this.settings.hostKey) {
      throw new Refusal(
        'conflict',
        'The host key is set by RAILDEAL_HOST_KEY or --host-key. Change it there and restart.',
      );
    }
    const key = newSecret();
    await this.preferences.set('host-key-hash', hashOf(key));
    this.replaced.next();
    return key;
  }
}
