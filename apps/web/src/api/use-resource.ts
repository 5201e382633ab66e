import { useEffect, useState } from 'react';
import { asApiError, request, type ApiError } from './request.js';

const RETRY_MILLISECONDS = 1500;

export interface Resource<Data> {
  /** The last answer from this path. It stays while a newer one is on its way. */
  data?: Data;
  error?: ApiError;
  /** Whether `data` and `error` belong to an earlier body or revision. */
  stale: boolean;
  reload: () => void;
}

export interface ResourceOptions {
  token?: string;
  /** Makes it a POST, which must change nothing. */
  body?: unknown;
  /** Fetches again whenever this changes. */
  revision?: string | number;
}

/** Keeps a route's answer, trying again for as long as the failure may pass. A null path fetches nothing. */
export function useResource<Data>(
  path: string | null,
  { token, body, revision }: ResourceOptions = {},
): Resource<Data> {
  const [answer, setAnswer] = useState<{ source: string; asked: string; data?: Data; error?: ApiError }>();
  const [attempt, setAttempt] = useState(0);
  const json = body === undefined ? undefined : JSON.stringify(body);
  const [source, asked] = [`${path} ${token}`, `${revision} ${json}`];

  useEffect(() => {
    if (path === null) return undefined;
    let wanted = true;
    let timer: number | undefined;
    request<Data>(path, { token, body: json && JSON.parse(json) }).then(
      (data) => wanted && setAnswer({ source, asked, data }),
      (failure) => {
        if (!wanted) return;
        const error = asApiError(failure);
        setAnswer((last) => ({
          source,
          asked,
          error,
          data: last?.source === source ? last.data : undefined,
        }));
        if (error.retryable) timer = window.setTimeout(() => setAttempt(attempt + 1), RETRY_MILLISECONDS);
      },
    );
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [path, token, json, source, asked, attempt]);

  const known = answer?.source === source ? answer : undefined;
  return {
    data: known?.data,
    error: known?.error,
    stale: known?.asked !== asked,
    reload: () => setAttempt((count) => count + 1),
  };
}
