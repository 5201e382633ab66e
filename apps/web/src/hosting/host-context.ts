import type { HostInfo } from '@raildeal/protocol';
import { createContext, useContext } from 'react';

export interface Host {
  /** The bearer token for the host's routes. */
  token: string;
  info: HostInfo;
  reloadInfo: () => void;
  /** `undefined` signs out. */
  setToken: (token: string | undefined) => void;
}

export const HostContext = createContext<Host | undefined>(undefined);

export function useHost(): Host {
  const host = useContext(HostContext);
  if (!host) throw new Error('useHost needs a HostGate around it.');
  return host;
}
