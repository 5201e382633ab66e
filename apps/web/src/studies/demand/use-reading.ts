import type { FilePreview, FitAnswer } from '@raildeal/protocol';
import { useEffect, useState } from 'react';
import { type ApiError, asApiError, request } from '../../api/request.js';
import { nextQuestion, queryOf, type ReadOptions } from './read-options.js';

interface Reading {
  /** Those that it was read with. */
  options: ReadOptions;
  preview?: FilePreview;
  /** Only once no question is left. */
  fit?: FitAnswer;
  error?: ApiError;
}

async function read(file: File, options: ReadOptions, token: string, signal: AbortSignal): Promise<Reading> {
  const post = <Answer>(route: string): Promise<Answer> =>
    request(`/analysis/${route}?${queryOf(options)}`, { token, body: file, signal });
  const reading: Reading = { options };
  try {
    reading.preview = await post<FilePreview>('preview');
    if (!nextQuestion(reading.preview, options)) reading.fit = await post<FitAnswer>('fit');
  } catch (error) {
    reading.error = asApiError(error);
  }
  return reading;
}

/** Reads a file again whenever `options` is another object. While busy, it gives the reading before. */
export function useReading(
  file: File,
  options: ReadOptions,
  token: string,
): Partial<Reading> & { isBusy: boolean } {
  const [reading, setReading] = useState<Reading>();
  useEffect(() => {
    const controller = new AbortController();
    void read(file, options, token, controller.signal).then((next) => {
      // A refused choice leaves the last preview up, from which to make another.
      if (!controller.signal.aborted) setReading((last) => ({ preview: last?.preview, ...next }));
    });
    return () => controller.abort();
  }, [file, options, token]);
  return { ...reading, isBusy: reading?.options !== options };
}
