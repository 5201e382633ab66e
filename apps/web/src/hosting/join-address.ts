import type { Reach } from '@raildeal/protocol';

export const isOnLoopback = (): boolean => /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

/** The origin to give to students: the one in use here, unless only this computer knows it. */
export function publicOrigin({ addresses }: Reach): string {
  return (isOnLoopback() && addresses[0]) || location.origin;
}

export const joinLink = (reach: Reach, code: string): string => `${publicOrigin(reach)}/join/${code}`;
