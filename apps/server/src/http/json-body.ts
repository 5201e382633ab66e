import { Refusal } from '@raildeal/input';
import * as protocol from '@raildeal/protocol';

/** A body too long to check between two moves, still as it was sent. `SchemaPipe` gives it to a worker. */
export class LongJson {
  constructor(readonly text: string) {}
}

export const notJson = (): Refusal => new Refusal('invalid', 'The request must be a JSON object in UTF-8.');

export function readJson(text: string): unknown {
  if (text === '') return {};
  try {
    const value: unknown = JSON.parse(text);
    if (typeof value === 'object' && value !== null) return value;
  } catch {
    // Refused below, like JSON that is no object.
  }
  throw notJson();
}

/** A schema cannot be sent to a worker, so both threads know it by its place in this list. */
export const PROTOCOL_PARTS: unknown[] = [
  protocol,
  protocol.analysisRequests,
  protocol.networkRequests,
].flatMap((group) => Object.values(group) as unknown[]);
