import { parse, Refusal } from '@raildeal/input';
import {
  type HostCommand,
  LESSON_LIBRARY,
  type SessionInput,
  sessionRequestSchema,
} from '@raildeal/protocol';
import { type Command, execute } from '../session/commands.js';
import { planSession } from '../plan/plan.js';
import type { Decision } from '../table/rules.js';
import { Session } from '../session/session.js';
import { playerView } from '../views/player-view.js';

export const OFFER = { type: 'offer', fee: 1000, rate: 0.3169 } as const;
export const READY = { type: 'ready' } as const;

export const lesson = (id = 'two-prices', changes: Partial<SessionInput> = {}) => ({
  ...LESSON_LIBRARY.find((each) => each.id === id)!.session,
  ...changes,
});

export function planOf(setup: Partial<SessionInput> = {}) {
  const request = {
    scenario: 'thai-diesel-both',
    seating: 'pairs',
    ...(!setup.stages && { rounds: 3 }),
    ...setup,
  };
  return planSession(parse(sessionRequestSchema, request), 'seed');
}

export function refusalOf(act: () => unknown) {
  try {
    act();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
  return undefined;
}

/** A session with a clock that the test turns. Players are p1, p2 and so on. */
export class Game {
  now = 1_000_000;
  readonly session: Session;

  constructor(players: number, setup: Partial<SessionInput> = {}, plan = planOf(setup)) {
    this.session = new Session(plan, 'class');
    for (let count = 0; count < players; count += 1) this.join();
  }

  static started(players: number, setup: Partial<SessionInput> = {}) {
    const game = new Game(players, setup);
    game.run({ type: 'start' });
    return game;
  }

  run(command: Command | HostCommand) {
    execute(this.session, command, this.now);
  }

  join(name?: string) {
    const playerId = `p${this.session.players.size + 1}`;
    this.run({ type: 'join', playerId, name: name ?? playerId });
    return playerId;
  }

  view(playerId: string) {
    return playerView(this.session, this.session.players.get(playerId)!, 0, this.now);
  }

  move(playerId: string, decision: Decision, turn = this.view(playerId).turn) {
    this.run({ type: 'move', playerId, move: { turn, ...decision } });
    return this.view(playerId);
  }

  wait(seconds: number) {
    this.now += seconds * 1000;
    this.run({ type: 'tick' });
  }

  finishRound() {
    this.run({ type: 'move-on' });
  }

  /** The present tables, as "railroad shipper". */
  pairs() {
    return this.session
      .currentTables()
      .map(({ seats }) => `${seats.railroad ?? 'bot'} ${seats.shipper ?? 'bot'}`);
  }
}
