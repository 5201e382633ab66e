import { Inject, Injectable } from '@nestjs/common';
import { Refusal } from '@raildeal/input';
import { Subject } from 'rxjs';
import { hashOf, newSecret } from '../secrets.js';
import { Settings } from '../settings.js';
import { PreferencesRepository } from '../storage/preferences.repository.js';
import { invalidToken } from './invalid-token.js';

export const keyIsFixed = (): Refusal =>
  new Refusal(
    'conflict',
    'The host key is set by RAILDEAL_HOST_KEY or --host-key. Change it there and restart.',
  );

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

  /** Leaves word of where a starting server takes its key from, for `raildeal host-key` to find. */
  async noteSource(): Promise<void> {
    if (Boolean(this.settings.hostKey) !== (await this.wasFixedAtStart()))
      await this.preferences.set('host-key-source', this.settings.hostKey ? 'settings' : 'database');
  }

  /** Whether the latest server to start was given its key, and so ignores the stored one. */
  async wasFixedAtStart(): Promise<boolean> {
    return (await this.preferences.get('host-key-source')) === 'settings';
  }

  /** Makes and returns the key on the very first start. Only its hash is kept, so it cannot be shown again. */
  async makeFirstKey(): Promise<string | undefined> {
    if (await this.currentHash()) return undefined;
    const key = newSecret();
    return (await this.preferences.setIfAbsent('host-key-hash', hashOf(key))) ? key : undefined;
  }

  /** With the hash of the key that asks, only while that is still the key. */
  async replace(askedBy?: string): Promise<string> {
    if (this.settings.hostKey) throw keyIsFixed();
    const key = newSecret();
    if (askedBy === undefined) await this.preferences.set('host-key-hash', hashOf(key));
    else if (!(await this.preferences.swap('host-key-hash', askedBy, hashOf(key)))) throw invalidToken();
    this.replaced.next();
    return key;
  }
}
