export type RefusalCode =
  | 'invalid'
  | 'unreadable'
  | 'ambiguous'
  | 'too-large'
  | 'unauthorized'
  | 'forbidden'
  | 'not-found'
  | 'conflict'
  | 'stale'
  | 'not-your-turn'
  | 'paused'
  | 'closed'
  | 'removed'
  | 'throttled'
  | 'unavailable';

/** A request that was understood and turned down. Its message is written for the person who made it. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly code: RefusalCode,
    message: string,
    /** The input at fault, as a dotted path such as `scenario.demand.sigma`. */
    readonly field?: string,
  ) {
    super(message);
  }
}
