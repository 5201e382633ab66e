import { type Changes, type Command, execute, type Plan, Session, type SessionKind } from '@raildeal/game';
import { Refusal } from '@raildeal/input';

/**
 * A session held in memory, twice over. Commands run on `working`; what they change reaches `saved` only once
 * it is in the database, and everything that anyone is shown comes from `saved`. The two share their records.
 */
export class LiveSession {
  /** How many sockets are watching. A watched session stays in memory. */
  watchers = 0;
  usedAt = Date.now();
  /** The version of `saved`. */
  version = 0;
  readonly saved: Session;
  working: Session;

  constructor(
    readonly id: string,
    readonly code: string | null,
    readonly createdAt: number,
    plan: Plan,
    kind: SessionKind,
  ) {
    this.saved = new Session(plan, kind);
    this.working = new Session(plan, kind);
  }

  /** Runs a command after the `unsaved` changes of those before it, and returns its own changes, if any. */
  try(command: Command, now: number, unsaved: Changes[]): Changes | null {
    try {
      execute(this.working, command, now);
      return this.working.takeChanges();
    } catch (error) {
      // A refusal comes before any change. A fault may have left half of one.
      if (!(error instanceof Refusal) || this.working.takeChanges()) this.rewind(unsaved);
      throw error;
    }
  }

  rewind(unsaved: Changes[] = []): void {
    this.working = this.saved.copy();
    for (const changes of unsaved) this.working.absorb(changes);
  }

  /** Takes in what the database now holds, whichever server wrote it. */
  accept(changes: Changes, version: number, fromElsewhere: boolean): void {
    this.saved.absorb(changes);
    if (fromElsewhere) this.working.absorb(changes);
    this.version = version;
  }
}
