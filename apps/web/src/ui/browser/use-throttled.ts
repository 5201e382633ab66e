import { useEffect, useRef, useState } from 'react';

/** The value, renewed at most once in `milliseconds`, however often it changes. */
export function useThrottled<Value>(value: Value, milliseconds: number): Value {
  const [shown, setShown] = useState(value);
  const renewedAt = useRef(0);
  useEffect(() => {
    const timer = setTimeout(
      () => {
        renewedAt.current = Date.now();
        setShown(value);
      },
      Math.max(0, renewedAt.current + milliseconds - Date.now()),
    );
    return () => clearTimeout(timer);
  }, [value, milliseconds]);
  return shown;
}
