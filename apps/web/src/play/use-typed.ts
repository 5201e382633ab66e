import type { View } from '@raildeal/protocol';
import { useState } from 'react';
import { recall, remember } from '../api/storage.js';

/** A number that a player is choosing. It outlasts a reload for as long as the turn does, since the clock runs on. */
export function useTyped(
  { me, turn }: View,
  field: 'fee' | 'rate' | 'bogies',
  opening: number,
): [number, (value: number) => void] {
  const [name, during] = [`typed-${field}`, `${me.id} ${turn}`];
  const [value, setValue] = useState(() => {
    // JSON keeps NaN as null.
    const kept = recall<{ during: string; value: number | null }>(name, 'sessionStorage');
    return kept?.during === during ? (kept.value ?? NaN) : opening;
  });
  return [
    value,
    (value) => {
      setValue(value);
      remember(name, { during, value }, 'sessionStorage');
    },
  ];
}
