import { Refusal } from '@raildeal/input';
import { MIGRATIONS } from './migrations/index.js';

export function checkNotNewer(applied: string[]): void {
  const unknown = applied.find((name) => !MIGRATIONS.some((migration) => migration.name === name));
  if (unknown) {
    throw new Refusal(
      'conflict',
      `This database was written by a newer release of Raildeal (it has ${unknown}). Upgrade Raildeal to open it.`,
    );
  }
}
