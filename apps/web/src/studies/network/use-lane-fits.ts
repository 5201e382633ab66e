import type { FitAnswer } from '@raildeal/protocol';
import { useEffect, useState } from 'react';
import { asApiError, request } from '../../api/request.js';

export type LaneFit = { fit: FitAnswer; error?: undefined } | { fit?: undefined; error: string };

/** Fits the file under each query, one after another. A query that is not yet answered has no entry. */
export function useLaneFits(
  file: File,
  token: string,
  queries: (string | undefined)[],
): Map<string, LaneFit> {
  const [fits, setFits] = useState(new Map<string, LaneFit>());
  const next = queries.find((query) => query !== undefined && !fits.has(query));
  useEffect(() => {
    if (next === undefined) return undefined;
    const controller = new AbortController();
    void request<FitAnswer>(`/analysis/fit?${next}`, { token, body: file, signal: controller.signal })
      .then(
        (fit): LaneFit => ({ fit }),
        (error): LaneFit => ({ error: asApiError(error).message }),
      )
      .then((answer) => controller.signal.aborted || setFits((known) => new Map(known).set(next, answer)));
    return () => controller.abort();
  }, [file, token, next]);
  return fits;
}
