import type { Ack, WireError } from './common.js';
import type { ConsoleView, ProjectorView } from './hosting.js';
import type { Move, Say, View } from './play.js';

/** A player or projector connects with its token alone; the host adds the session to watch. */
export interface SocketAuth {
  token: string;
  sessionId?: string;
}

export interface ServerEvents {
  view: (view: View) => void;
  console: (view: ConsoleView) => void;
  projector: (view: ProjectorView) => void;
  /** The token no longer works, and the server is about to disconnect. */
  dismissed: (reason: WireError) => void;
}

export interface ClientEvents {
  move: (move: Move, acknowledge: (ack: Ack) => void) => void;
  say: (message: Say, acknowledge: (ack: Ack) => void) => void;
}
