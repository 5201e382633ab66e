import type { ClassList, RosterEntry } from '@raildeal/protocol';
import { useEffect, useState } from 'react';
import { asApiError, request, type ApiError } from '../api/request.js';
import { useHost } from '../hosting/host-context.js';

const TYPING_MILLISECONDS = 300;

/** What the host gave, and the columns that they chose in it. */
export interface Source {
  content: string | File;
  columns?: { id: string; name?: string };
}

interface Reading {
  list?: ClassList;
  roster?: RosterEntry[];
  error?: ApiError;
}

export interface ClassListState extends Reading {
  source?: Source;
  /** The list is being read, or cannot be. Nothing should be made without it. */
  unsettled: boolean;
  /** With nothing, it clears the list. */
  take: (source?: Source) => void;
}

/** Has the server read a class list whenever it changes. The last reading stays on show meanwhile. */
export function useClassList(initial?: RosterEntry[]): ClassListState {
  const { token } = useHost();
  const [source, setSource] = useState<Source>();
  const [{ read, ...reading }, setReading] = useState<Reading & { read?: Source }>({ roster: initial });

  useEffect(() => {
    if (!source) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    const settle = (next: Reading): void => {
      // If the chosen columns cannot be read, the choice of columns must stay.
      if (!signal.aborted)
        setReading((last) => ({ read: source, list: source.columns && last.list, ...next }));
    };
    const timer = setTimeout(() => {
      const path = `/rosters/preview?${new URLSearchParams(source.columns)}`;
      request<ClassList>(path, { token, signal, body: new Blob([source.content]) }).then(
        (list) => settle({ list, roster: list.roster }),
        (failure) => settle({ error: asApiError(failure) }),
      );
    }, TYPING_MILLISECONDS);
    return () => (clearTimeout(timer), controller.abort());
  }, [source, token]);

  function take(next?: Source): void {
    setSource(next);
    if (!next) setReading({});
  }

  return { ...reading, source, unsettled: read !== source || reading.error !== undefined, take };
}
