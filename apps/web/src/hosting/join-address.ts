import type { Reach } from '@raildeal/protocol';
import { ownAddress } from '../api/base.js';

export const isOnLoopback = (): boolean => /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

/** The address to give to students, with its path: the one in use here, unless only this computer knows it. */
export function publicOrigin({ addresses }: Reach): string {
  return (isOnLoopback() && addresses[0]) || ownAddress();
}

export const joinLink = (reach: Reach, code: string): string => `${publicOrigin(reach)}/join/${code}`;
