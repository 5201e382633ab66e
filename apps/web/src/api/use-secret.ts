import { useEffect, useState } from 'react';
import { recall, remember } from './storage.js';

/**
 * A secret that arrives as `#parameter=…`, is stored under `name`, and is then taken off the address bar.
 * `sessionStorage` keeps it to one tab.
 */
export function useSecret(
  parameter: string,
  name: string,
  area?: 'sessionStorage',
): [string | undefined, (secret: string | undefined) => void] {
  const [secret, setSecret] = useState(() => fromFragment(parameter) ?? recall<string>(name, area));

  useEffect(() => {
    function store(): void {
      const given = fromFragment(parameter);
      if (given === undefined) return;
      remember(name, given, area);
      setSecret(given);
      history.replaceState(null, '', location.pathname + location.search);
    }
    store();
    addEventListener('hashchange', store);
    return () => removeEventListener('hashchange', store);
  }, [parameter, name, area]);

  return [
    secret,
    (next) => {
      remember(name, next, area);
      setSecret(next);
    },
  ];
}

function fromFragment(parameter: string): string | undefined {
  // A plus in a key is a plus, not a space.
  return new URLSearchParams(location.hash.slice(1).replaceAll('+', '%2B')).get(parameter) || undefined;
}
