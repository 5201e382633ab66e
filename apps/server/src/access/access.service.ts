import type { IncomingMessage } from 'node:http';
import { Injectable } from '@nestjs/common';
import { Refusal } from '@raildeal/input';
import type { Access } from '../http/route.decorator.js';
import { SERVER_LIMITS } from '../limits.js';
import { hashOf, isId, readToken, type TokenKind } from '../secrets.js';
import { Settings } from '../settings.js';
import { type Caller, type HostCaller, isOwner, OWNER } from './caller.js';
import { HostKeyService } from './host-key.service.js';
import { HostsService } from './hosts.service.js';
import { invalidToken } from './invalid-token.js';
import { GuessLimit, RateLimit } from './rate-limit.js';

/** A right key of this length was not guessed, so it passes even while its address is throttled. */
const UNGUESSABLE_LENGTH = 20;

/** How a feature knows one kind of token. */
export interface Recogniser {
  /** Completes "This needs …". */
  needed: string;
  /** Who holds the token that names `id`, or nobody. It may also throw a more telling refusal. */
  holder: (id: string, tokenHash: string) => Promise<Caller | undefined>;
}

/** How a feature knows whose its things are. */
export interface Holdings {
  /** A host's part in the thing `id`. Nothing, if there is no such thing: the route itself then says so. */
  standing: (id: string, hostId: string) => Promise<'keeper' | 'assistant' | 'stranger' | undefined>;
  /** A stranger is told what anyone is told of a thing that does not exist. */
  missing: () => Refusal;
}

/** Decides who a caller is. It knows hosts' keys itself, and every other token by `recognise`. */
@Injectable()
export class AccessService {
  private readonly recognisers = new Map<string, Recogniser>();
  private readonly holdings = new Map<string, Holdings>();
  private readonly keyGuesses = new GuessLimit(
    SERVER_LIMITS.wrongKeys,
    'Too many wrong keys from this address. Wait a minute.',
  );
  private readonly requests = new RateLimit(
    SERVER_LIMITS.requests,
    10,
    'Too many requests. Wait ten seconds.',
  );
  private readonly unanswered = new Map<string, number>();

  constructor(
    private readonly settings: Settings,
    private readonly hostKey: HostKeyService,
    private readonly hosts: HostsService,
  ) {
    this.recognise('host', { needed: 'the host key', holder: (id, hash) => hosts.withKey(id, hash) });
  }

  recognise(kind: TokenKind, recogniser: Recogniser): void {
    this.recognisers.set(kind, recogniser);
  }

  /** Puts every host's route under `/<collection>/:id` out of other hosts' reach. */
  protect(collection: string, holdings: Holdings): void {
    this.holdings.set(collection, holdings);
  }

  /** Lets a host at one thing. A collection that nobody protects is closed. */
  async admitTo(
    { hostId }: HostCaller,
    collection: string,
    id: string,
    notAssistants = false,
  ): Promise<void> {
    const holdings = this.holdings.get(collection);
    if (!holdings) throw new Refusal('forbidden', 'This route declares no keeper, so it is closed.');
    const standing = isId(id) ? await holdings.standing(id, hostId) : undefined;
    if (standing === 'stranger') throw holdings.missing();
    if (standing === 'assistant' && notAssistants)
      throw new Refusal('forbidden', 'An assistant cannot do that. Ask the host who shared this with you.');
  }

  /** Each trusted proxy appends the address it saw; anything before those is the caller's own claim. */
  addressOf(request: IncomingMessage): string {
    const forwarded = String(request.headers['x-forwarded-for'] ?? '').split(',');
    const chain = [...forwarded.map((hop) => hop.trim()).filter(Boolean), request.socket.remoteAddress ?? ''];
    return chain[Math.max(0, chain.length - 1 - this.settings.trustProxy)];
  }

  async identify(token: unknown, address: string): Promise<Caller> {
    if (typeof token !== 'string' || token === '') {
      throw new Refusal('unauthorized', 'Sign in first: this needs a key or a token.');
    }
    const named = readToken(token);
    const recogniser = named && this.recognisers.get(named.kind);
    const caller = await (recogniser
      ? recogniser.holder(named.id, hashOf(token))
      : this.identifyOwner(token, address));
    if (!caller) throw invalidToken();
    return caller;
  }

  /** Lets a caller make one request under a rule. */
  admit(caller: Caller, access: Access): void {
    if (access === 'owner') {
      if (!isOwner(caller)) throw new Refusal('forbidden', "Only the server's owner can do that.");
    } else if (access !== 'anyone' && caller.kind !== access) {
      throw new Refusal('forbidden', `This needs ${this.recognisers.get(access)?.needed}.`);
    }
    if (caller.kind !== 'host') this.requests.spend(accountOf(caller));
  }

  /** Counts a request until the function returned is called, since its body and its answer are held till then. */
  hold(caller: Caller): () => void {
    const account = accountOf(caller);
    const limit = caller.kind === 'host' ? SERVER_LIMITS.openHostRequests : SERVER_LIMITS.openRequests;
    const count = this.unanswered.get(account) ?? 0;
    if (count >= limit)
      throw new Refusal('throttled', `That is more than ${limit} requests at once. Wait for their answers.`);
    this.unanswered.set(account, count + 1);
    return () => {
      const left = this.unanswered.get(account)! - 1;
      if (left > 0) this.unanswered.set(account, left);
      else this.unanswered.delete(account);
    };
  }

  private async identifyOwner(key: string, address: string): Promise<Caller | undefined> {
    const tokenHash = hashOf(key);
    const right = tokenHash === (await this.hostKey.currentHash());
    if (!right || key.length < UNGUESSABLE_LENGTH) {
      await this.keyGuesses.attempt(address, tokenHash, () => Promise.resolve(right || undefined));
    }
    return right ? this.hosts.callerFor(OWNER, tokenHash) : undefined;
  }
}

const accountOf = ({ account, tokenHash }: Caller): string => account ?? tokenHash;
