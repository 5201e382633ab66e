import { useState } from 'react';
import { asApiError, type ApiError } from './request.js';

export interface Action {
  busy: boolean;
  /** Why the last run failed. */
  error?: ApiError;
  run: (work: () => Promise<unknown>) => void;
}

/** The state of whatever a button or form sets going. */
export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, 'run'>>({ busy: false });
  function run(work: () => Promise<unknown>): void {
    setState({ busy: true });
    work().then(
      () => setState({ busy: false }),
      (error) => setState({ busy: false, error: asApiError(error) }),
    );
  }
  return { ...state, run };
}
