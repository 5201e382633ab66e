import { useEffect, useState } from 'react';

/** Milliseconds since `start`, a reading of `Date.now()`, renewed every second. Zero while not `running`. */
export function useElapsed(start: number, running: boolean): number {
  const [now, setNow] = useState(start);
  useEffect(() => {
    if (!running) return undefined;
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, [running]);
  return running ? Math.max(0, now - start) : 0;
}
