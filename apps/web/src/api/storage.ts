import { BASE } from './base.js';

/** Two servers under different paths of one host share its storage. */
const keyOf = (name: string): string => `raildeal${BASE}.${name}`;

/** What a browser that forbids storage has instead, until the page is closed. */
const unsaved = new Map<string, unknown>();

type Area = 'localStorage' | 'sessionStorage';

export function recall<Value>(name: string, area: Area = 'localStorage'): Value | undefined {
  if (unsaved.has(name)) return unsaved.get(name) as Value;
  try {
    return (JSON.parse(window[area].getItem(keyOf(name)) ?? 'null') as Value | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** `undefined` forgets. */
export function remember(name: string, value: unknown, area: Area = 'localStorage'): void {
  try {
    window[area].setItem(keyOf(name), JSON.stringify(value ?? null));
    unsaved.delete(name);
  } catch {
    unsaved.set(name, value);
  }
}

/** Cookies are shared between a host's ports, so the name tells them apart. */
const cookieName = (name: string): string => `raildeal.${name}.${location.port}`;
const COOKIE_SECONDS = 30 * 86_400;

export function recallCookie(name: string): unknown {
  try {
    const pair = document.cookie.split('; ').find((pair) => pair.startsWith(`${cookieName(name)}=`));
    return pair && JSON.parse(decodeURIComponent(pair.split('=')[1]));
  } catch {
    return undefined;
  }
}

/** For the page alone: the server reads no cookie, so another site's request gains nothing by one. */
export function rememberCookie(name: string, value: unknown): void {
  const secure = location.protocol === 'https:' ? '; secure' : '';
  try {
    const text = encodeURIComponent(JSON.stringify(value));
    document.cookie = `${cookieName(name)}=${text}; path=${BASE || '/'}; max-age=${COOKIE_SECONDS}; samesite=lax${secure}`;
  } catch {
    // A sandboxed frame has no cookies.
  }
}

/** What was kept with this tab's present address. No privacy setting denies or clears it. */
export const recallInHistory = (name: string): unknown =>
  (history.state as Record<string, unknown> | null)?.[name];

export function rememberInHistory(name: string, value: unknown): void {
  history.replaceState({ ...(history.state as object | null), [name]: value }, '');
}
