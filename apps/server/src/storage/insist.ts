import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '@raildeal/input';

const RETRY_MILLISECONDS = 500;

/**
 * Tries a step until the database takes it. It is for the steps after a request's first save: to fail there
 * would invite the whole request again, and the first save with it.
 */
export async function insist<Result>(step: () => Promise<Result>): Promise<Result> {
  for (;;) {
    try {
      return await step();
    } catch (error) {
      if (!(error instanceof Refusal && error.code === 'unavailable')) throw error;
      await sleep(RETRY_MILLISECONDS, undefined, { ref: false });
    }
  }
}
