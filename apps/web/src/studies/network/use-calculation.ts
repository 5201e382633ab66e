import { useEffect, useState } from 'react';
import type { Answer, CalculationName, Question, Report } from './calculations.js';

/** Edits that come closer together than this are answered once. */
const QUIET_MILLISECONDS = 200;

export interface Calculation<Name extends CalculationName> extends Report<Name> {
  status: 'idle' | 'working' | 'cancelled' | 'done';
  /** The last answer, with what it answered. It stays while a newer one is worked out. */
  last?: { answer: Answer<Name>; question: Question };
  cancel: () => void;
  retry: () => void;
}

/** A calculation in a Web Worker that follows its question, which is compared by identity. */
export function useCalculation<Name extends CalculationName>(
  name: Name,
  question: Question | undefined,
): Calculation<Name> {
  const [heard, setHeard] = useState<Report<Name> & { question: Question }>();
  const [last, setLast] = useState<Calculation<Name>['last']>();
  const [cancelled, setCancelled] = useState<Question>();
  const { progress, answer, error } = heard && heard.question === question ? heard : ({} as Report<Name>);
  const status = !question
    ? 'idle'
    : (answer ?? error)
      ? 'done'
      : cancelled === question
        ? 'cancelled'
        : 'working';

  useEffect(() => {
    if (!question || status !== 'working') return undefined;
    let worker: Worker | undefined;
    const timer = setTimeout(() => {
      worker = new Worker(new URL('./network.worker.ts', import.meta.url), { type: 'module' });
      worker.onmessage = ({ data }: MessageEvent<Report<Name>>) => {
        setHeard({ ...data, question });
        if (data.answer) setLast({ answer: data.answer, question });
      };
      worker.onerror = () =>
        setHeard({ error: 'The calculation could not start. Check your connection.', question });
      worker.postMessage({ name, question });
    }, QUIET_MILLISECONDS);
    return () => {
      clearTimeout(timer);
      worker?.terminate();
    };
  }, [name, question, status]);

  return {
    ...{ status, progress, answer, error, last },
    cancel: () => setCancelled(question),
    retry() {
      setCancelled(undefined);
      setHeard(undefined);
    },
  };
}
