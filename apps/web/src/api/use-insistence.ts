import { useEffect, useRef, useState } from 'react';
import { asApiError, request } from './request.js';

const NOTICE_MILLISECONDS = 3_000;
const RETRY_MILLISECONDS = 1_000;

interface Insistence {
  /** Posts until the server answers, or the page is left. The route must be harmless to repeat. */
  insist: <Answer>(path: string, body: unknown) => Promise<Answer>;
  offline: boolean;
}

export function useInsistence(): Insistence {
  const [offline, setOffline] = useState(false);
  const shown = useRef(false);
  useEffect(() => {
    shown.current = true;
    return () => void (shown.current = false);
  }, []);

  async function insist<Answer>(path: string, body: unknown): Promise<Answer> {
    const late = setTimeout(() => setOffline(true), NOTICE_MILLISECONDS);
    try {
      for (;;) {
        try {
          return await request<Answer>(path, { body });
        } catch (error) {
          if (!asApiError(error).retryable || !shown.current) throw error;
          await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
        }
      }
    } finally {
      clearTimeout(late);
      setOffline(false);
    }
  }

  return { insist, offline };
}
