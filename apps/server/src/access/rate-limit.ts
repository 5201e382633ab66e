import { Refusal } from '@raildeal/input';
import { LRUCache } from 'lru-cache';

/** By size and not by `max`, with which each cache would set aside room for all its keys at the start. */
const TRACKED = { maxSize: 50_000, sizeCalculation: () => 1 };

/** Counts events by key in windows of fixed length. */
export class RateLimit {
  private readonly counts: LRUCache<string, { count: number }>;

  constructor(
    private readonly limit: number,
    seconds: number,
    private readonly message: string,
  ) {
    this.counts = new LRUCache({ ...TRACKED, ttl: seconds * 1000 });
  }

  check(key: string): void {
    if ((this.counts.get(key)?.count ?? 0) >= this.limit) throw new Refusal('throttled', this.message);
  }

  /** Counts one event, or refuses it. */
  spend(key: string): void {
    this.check(key);
    const window = this.counts.get(key);
    if (window) window.count += 1;
    else this.counts.set(key, { count: 1 });
  }
}

/**
 * Throttles guessing. A whole class may share one address, so only wrong guesses count, and an address that
 * has used up its guesses may still use a secret it has already got right. One student cannot lock the rest out.
 */
export class GuessLimit {
  private readonly wrong: RateLimit;
  private readonly proven = new LRUCache<string, true>(TRACKED);

  constructor(perMinute: number, message: string) {
    this.wrong = new RateLimit(perMinute, 60, message);
  }

  prove(address: string, secret: string): void {
    this.proven.set(`${address} ${secret}`, true);
  }

  /** Returns what `lookUp` finds, which is nothing for a wrong guess. */
  async attempt<Found>(
    address: string,
    guess: string,
    lookUp: () => Promise<Found | undefined>,
  ): Promise<Found | undefined> {
    const check = (): void => void (this.proven.get(`${address} ${guess}`) ?? this.wrong.check(address));
    check();
    const found = await lookUp();
    if (found === undefined) {
      this.wrong.spend(address);
    } else {
      // Again, or guesses sent all at once would all pass before the first was counted.
      check();
      this.prove(address, guess);
    }
    return found;
  }
}
