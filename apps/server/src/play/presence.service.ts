import { Injectable } from '@nestjs/common';
import type { Player } from '@raildeal/game';
import { ARRIVALS_LIMIT } from '@raildeal/protocol';
import { LRUCache } from 'lru-cache';
import type { LiveSession } from '../sessions/live-session.js';

/** How long a player who polls over HTTP counts as online, and how long another server's word holds. */
export const PRESENCE_MILLISECONDS = 10_000;

/** Who is online. It is never stored: a dropped connection is not a departure. */
@Injectable()
export class PresenceService {
  /** By session, then player number: until when the player counts as online. */
  private readonly here = new WeakMap<LiveSession, Map<number, number>>();
  /** By session, then server: one bit for each player number. */
  private readonly elsewhere = new WeakMap<LiveSession, LRUCache<string, Buffer>>();

  connected(live: LiveSession, player: Player): void {
    this.playersOf(live).set(player.number, Infinity);
  }

  disconnected(live: LiveSession, player: Player): void {
    this.playersOf(live).delete(player.number);
  }

  seen(live: LiveSession, player: Player): void {
    const players = this.playersOf(live);
    players.set(player.number, Math.max(players.get(player.number) ?? 0, Date.now() + PRESENCE_MILLISECONDS));
  }

  /** This server's players as bits, which keeps the largest class within one PostgreSQL notification. */
  bitsHere(live: LiveSession): Buffer {
    const bits = Buffer.alloc((ARRIVALS_LIMIT >> 3) + 1);
    const now = Date.now();
    for (const [number, until] of this.playersOf(live))
      if (until > now) bits[number >> 3] |= 1 << (number & 7);
    return bits;
  }

  reported(live: LiveSession, server: string, bits: Buffer): void {
    const servers =
      this.elsewhere.get(live) ?? new LRUCache<string, Buffer>({ max: 100, ttl: PRESENCE_MILLISECONDS });
    this.elsewhere.set(live, servers.set(server, bits));
  }

  /** Every server's players. Equal bits mean that nobody has come or gone. */
  bits(live: LiveSession): Buffer {
    const bits = this.bitsHere(live);
    for (const other of this.elsewhere.get(live)?.values() ?? [])
      other.forEach((byte, index) => (bits[index] |= byte));
    return bits;
  }

  private playersOf(live: LiveSession): Map<number, number> {
    if (!this.here.has(live)) this.here.set(live, new Map());
    return this.here.get(live)!;
  }
}

export const hasBit = (bits: Buffer, { number }: Player): boolean =>
  (bits[number >> 3] & (1 << (number & 7))) !== 0;
