import type { ConsoleView, HostCommand } from '@raildeal/protocol';

/** What every part of the console is given. */
export interface Desk {
  view: ConsoleView;
  /** The session's route, such as `/sessions/ID`. */
  path: string;
  token: string;
  /** Whether the session is this host's own. An assistant may not delete it, share it or erase a student. */
  own: boolean;
  send: (command: HostCommand) => Promise<void>;
  /** These two report a failure at the top of the console. */
  command: (command: HostCommand) => void;
  run: (work: () => Promise<unknown>) => void;
}

export const matches = (text: string, search: string): boolean =>
  text.toLowerCase().includes(search.trim().toLowerCase());
