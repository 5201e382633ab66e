import type { Ack, ClientEvents, ServerEvents, WireError } from '@raildeal/protocol';
import { useEffect, useRef, useState } from 'react';
import { io, type Socket } from 'socket.io-client';
import { ApiError, UNREACHABLE } from './request.js';

type Feed = 'view' | 'console' | 'projector';
type ViewOf<Name extends Feed> = Parameters<ServerEvents[Name]>[0];

const RETRY_MILLISECONDS = 1000;
const SLEEP_MILLISECONDS = 10_000;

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
  const current = useRef<Socket>(undefined);

  useEffect(() => {
    const socket = io({
      auth: { token, sessionId },
      forceNew: true,
      transports: ['websocket', 'polling'],
      tryAllTransports: true,
      timeout: 8000,
      reconnectionDelay: 500,
      reconnectionDelayMax: 3000,
      retries: 20,
      ackTimeout: 4000,
    });
    current.current = socket;
    let [version, ended, hiddenAt] = [-Infinity, false, Date.now()];
    let timer: number | undefined;

    function restart(): void {
      if (!ended) socket.disconnect().connect();
    }
    function reconnect(): void {
      if (!socket.connected) restart();
    }
    // After a phone's sleep, a dead connection can pass for a live one until its heartbeat is missed.
    function wake(): void {
      if (document.hidden) hiddenAt = Date.now();
      else if (Date.now() - hiddenAt > SLEEP_MILLISECONDS) restart();
      else reconnect();
    }
    function lose(): void {
      setState((last) => ({ ...last, offline: true }));
      // socket.io retries a broken connection by itself, but not one that the server refused or closed.
      if (!socket.active) timer = window.setTimeout(reconnect, RETRY_MILLISECONDS * (1 + Math.random()));
    }
    function dismiss(dismissal: WireError): void {
      ended = true;
      setState((last) => ({ ...last, dismissal }));
    }

    socket.on<string>(feed, (view: ViewOf<Name>) => {
      if (view.version < version) return;
      version = view.version;
      setState({ view, receivedAt: Date.now(), offline: false });
    });
    socket.on('dismissed', dismiss);
    socket.on('disconnect', (reason) => reason === 'io client disconnect' || lose());
    socket.on('connect', () => void (version = -Infinity));
    socket.on('connect_error', ({ data }: Error & { data?: WireError }) =>
      data?.code && !data.retryable ? dismiss(data) : lose(),
    );

    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('online', reconnect, { signal });
    addEventListener('offline', () => socket.io.engine.close(), { signal });
    document.addEventListener('visibilitychange', wake, { signal });
    return () => {
      listening.abort();
      clearTimeout(timer);
      socket.off().disconnect();
    };
  }, [feed, token, sessionId]);

  async function emit(name: string, message: unknown): Promise<void> {
    for (;;) {
      const ack = (await current.current?.emitWithAck(name, message).catch(() => undefined)) as
        Ack | undefined;
      if (!ack) throw new ApiError(UNREACHABLE);
      if (ack.ok) return;
      if (!ack.error.retryable) throw new ApiError(ack.error);
      await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
    }
  }

  return { ...state, emit };
}
