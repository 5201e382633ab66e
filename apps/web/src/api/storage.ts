/** What a browser that forbids storage has instead, until the page is closed. */
const unsaved = new Map<string, unknown>();

type Area = 'localStorage' | 'sessionStorage';

export function recall<Value>(name: string, area: Area = 'localStorage'): Value | undefined {
  if (unsaved.has(name)) return unsaved.get(name) as Value;
  try {
    return (JSON.parse(window[area].getItem(`raildeal.${name}`) ?? 'null') as Value | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** `undefined` forgets. */
export function remember(name: string, value: unknown, area: Area = 'localStorage'): void {
  try {
    window[area].setItem(`raildeal.${name}`, JSON.stringify(value ?? null));
    unsaved.delete(name);
  } catch {
    unsaved.set(name, value);
  }
}
