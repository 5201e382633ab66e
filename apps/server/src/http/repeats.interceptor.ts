import { createHash } from 'node:crypto';
import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import { Refusal } from '@raildeal/input';
import type { Request } from 'express';
import { LRUCache } from 'lru-cache';
import { from, lastValueFrom, type Observable } from 'rxjs';

const WAIT_MILLISECONDS = 10_000;
const KEPT = { maxSize: 10_000, sizeCalculation: () => 1, ttl: 10 * 60_000 };
/** A write answers with an id or a token at most. Anything longer is a calculation, which is harmless to repeat. */
const ANSWER_LENGTH = 1_000;

/** What `storage` says of itself. A class rather than an interface, so that Nest can inject it. */
export abstract class StorageState {
  abstract readonly stalled: boolean;
  abstract readonly writesFailing: boolean;
}

function fingerprintOf({ method, originalUrl, headers, body }: Request): string {
  return createHash('sha256')
    .update(JSON.stringify([method, originalUrl, headers.authorization, headers['idempotency-key']]))
    .update(Buffer.isBuffer(body) ? body : JSON.stringify(body ?? null))
    .digest('base64url');
}

const isShort = (answer: unknown): boolean =>
  Object.getPrototypeOf(answer ?? {}) === Object.prototype &&
  JSON.stringify(answer ?? '').length <= ANSWER_LENGTH;

/**
 * Makes a write safe to send again. One that an outage has left half done, or in doubt, is refused as retryable
 * but carries on, and the same request sent again gets its outcome. With an Idempotency-Key, so does one whose
 * answer was lost on the way. Answers may hold tokens, so they are kept in memory alone.
 */
@Injectable()
export class RepeatsInterceptor implements NestInterceptor {
  private readonly outcomes = new LRUCache<string, Promise<unknown>>(KEPT);

  constructor(private readonly storage: StorageState) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const request = context.switchToHttp().getRequest<Request>();
    if (['GET', 'HEAD'].includes(request.method)) return next.handle();
    return from(this.once(request, () => lastValueFrom(next.handle())));
  }

  private async once(request: Request, handle: () => Promise<unknown>): Promise<unknown> {
    const keyed = request.headers['idempotency-key'] !== undefined;
    const fingerprint = keyed || this.outcomes.size > 0 ? fingerprintOf(request) : undefined;
    const earlier = fingerprint === undefined ? undefined : this.outcomes.get(fingerprint);
    const outcome = earlier ?? handle();
    if (keyed && !earlier) this.keep(fingerprint!, outcome);

    let timer: NodeJS.Timeout | undefined;
    const outage = new Promise((_, reject) => {
      timer = setInterval(() => {
        if (!this.storage.stalled && !this.storage.writesFailing) return;
        this.keep(fingerprint ?? fingerprintOf(request), outcome);
        reject(
          new Refusal(
            'unavailable',
            'The server cannot confirm that yet. Try again: it will count only once.',
          ),
        );
      }, WAIT_MILLISECONDS);
    });
    const answer = await Promise.race([outcome, outage]).finally(() => clearInterval(timer));
    // Without a key, the next request like this one is a new one.
    if (earlier && !keyed) this.outcomes.delete(fingerprint!);
    return answer;
  }

  private keep(fingerprint: string, outcome: Promise<unknown>): void {
    const forget = (): void => void this.outcomes.delete(fingerprint);
    this.outcomes.set(fingerprint, outcome);
    outcome.then((answer) => isShort(answer) || forget(), forget);
  }
}
