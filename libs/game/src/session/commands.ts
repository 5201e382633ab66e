import type { HostCommand, Move, Say } from '@raildeal/protocol';
import { grantGrace, tick } from './clock.js';
import { closeIfDue } from './extensions.js';
import { enrol, type Enrolment } from './enrolment.js';
import { anonymise, erase, type Erasure } from './erasure.js';
import { host, requireNames, start } from './hosting.js';
import { play, say } from './playing.js';
import { type Arrival, grantRecovery, join } from './roster.js';
import type { Session } from './session.js';

const PROJECTOR_LINKS_KEPT = 20;

/** Everything that can happen to a session. Its log is a list of these, each with its time. */
export type Command =
  | HostCommand
  | ({ type: 'join' } & Arrival)
  | ({ type: 'enrol' } & Enrolment)
  | ({ type: 'erase' } & Erasure)
  | { type: 'anonymise' }
  | { type: 'start' }
  | { type: 'move'; playerId: string; move: Move }
  | { type: 'say'; playerId: string; message: Say }
  | { type: 'recover'; playerId: string; tokenHash: string; signOutOthers: boolean }
  | { type: 'link-projector'; tokenHash: string }
  | { type: 'unlink-projectors' }
  | { type: 'tick' }
  | { type: 'grace' };

/**
 * Carries out a command, or throws a Refusal before it has changed anything. The result depends on the
 * session, the command and the time alone, so replaying a log gives the same session.
 */
export function execute(session: Session, command: Command, now: number): void {
  switch (command.type) {
    case 'move':
      return play(session, command.playerId, command.move, now);
    case 'say':
      return say(session, command.playerId, command.message, now);
    case 'join':
      return join(session, command, now);
    case 'enrol':
      requireNames(session);
      return enrol(session, command, now);
    case 'erase':
      return erase(session, command, now);
    case 'anonymise':
      return anonymise(session);
    case 'start':
      return start(session, now);
    case 'recover':
      return grantRecovery(session, command.playerId, command.tokenHash, command.signOutOthers);
    case 'link-projector': {
      const hashes = [...session.controls.projectorHashes, command.tokenHash];
      return session.setControls({ projectorHashes: hashes.slice(-PROJECTOR_LINKS_KEPT) });
    }
    case 'unlink-projectors':
      return session.setControls({ projectorHashes: [] });
    case 'tick':
      closeIfDue(session, now);
      return tick(session, now);
    case 'grace':
      return grantGrace(session, now);
    default:
      return host(session, command, now);
  }
}
