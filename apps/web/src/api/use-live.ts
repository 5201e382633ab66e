import type { ClientEvents, ServerEvents, WireError } from '@raildeal/protocol';
import { useEffect, useRef, useState } from 'react';
import { Connection } from './connection.js';

type Feed = 'view' | 'console' | 'projector';
type ViewOf<Name extends Feed> = Parameters<ServerEvents[Name]>[0];

const NETWORK_EVENTS = ['online', 'offline'];

export interface Live<View> {
  view?: View;
  /** `Date.now()` when the view came, for clocks to run on from. */
  receivedAt: number;
  offline: boolean;
  /** Why the server will not have this token. There is no coming back from it. */
  dismissal?: WireError;
  /** Resolves once the server has saved it, however many tries that takes; rejects with its refusal. */
  emit: <Name extends keyof ClientEvents>(
    name: Name,
    message: Parameters<ClientEvents[Name]>[0],
  ) => Promise<void>;
}

/** The latest view of a seat, console or projector, over a socket that always tries to come back. */
export function useLive<Name extends Feed>(
  feed: Name,
  token: string,
  sessionId?: string,
): Live<ViewOf<Name>> {
  const [state, setState] = useState<Omit<Live<ViewOf<Name>>, 'emit'>>({ receivedAt: 0, offline: false });
  const current = useRef<Connection<ViewOf<Name>>>(undefined);

  useEffect(() => {
    const connection = new Connection<ViewOf<Name>>(
      feed,
      { token, sessionId },
      {
        view: (view) => setState((last) => ({ ...last, view, receivedAt: Date.now() })),
        offline: (offline) => setState((last) => ({ ...last, offline })),
        dismissed: (dismissal) => setState((last) => ({ ...last, dismissal })),
      },
    );
    current.current = connection;
    const redial = (): void => connection.redial();
    for (const event of NETWORK_EVENTS) addEventListener(event, redial);
    return () => {
      for (const event of NETWORK_EVENTS) removeEventListener(event, redial);
      connection.close();
    };
  }, [feed, token, sessionId]);

  return { ...state, emit: (name, message) => current.current!.send(name, message) };
}
