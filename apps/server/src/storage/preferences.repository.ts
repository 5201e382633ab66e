import { Injectable } from '@nestjs/common';
import { Database } from './database.js';
import { PreferenceEntity } from './entities.js';

type Preference = 'host-key-hash' | 'host-key-source' | 'practice' | 'anonymise-after-days';

/** The few values that belong to the server as a whole. */
@Injectable()
export class PreferencesRepository {
  constructor(private readonly database: Database) {}

  async get(name: Preference): Promise<string | undefined> {
    return (await this.database.read((manager) => manager.findOneBy(PreferenceEntity, { name })))?.value;
  }

  async set(name: Preference, value: string): Promise<void> {
    await this.database.write((manager) => manager.upsert(PreferenceEntity, { name, value }, ['name']));
  }

  /** Returns whether it still held `before`, as it will for just one of several who try together. */
  async swap(name: Preference, before: string, value: string): Promise<boolean> {
    const { affected } = await this.database.write((manager) =>
      manager.update(PreferenceEntity, { name, value: before }, { value }),
    );
    return affected === 1;
  }

  /** Returns whether this value won, as it will on just one of several servers that start together. */
  async setIfAbsent(name: Preference, value: string): Promise<boolean> {
    await this.database.write((manager) =>
      manager
        .createQueryBuilder()
        .insert()
        .into(PreferenceEntity)
        .values({ name, value })
        .orIgnore()
        .execute(),
    );
    return (await this.get(name)) === value;
  }
}
