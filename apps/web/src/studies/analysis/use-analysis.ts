import { useEffect, useState } from 'react';
import type { AnalysisName, Answer, Inputs } from './analyses.js';
import { areSame, Job, type JobState } from './job.js';

export interface Analysis<Name extends AnalysisName> extends Pick<JobState, 'error' | 'progress'> {
  /** The last answer, with what it answered. It stays while a newer one is worked out. */
  result?: { answer: Answer<Name>; inputs: Inputs<Name> };
  status: 'done' | 'working' | 'cancelled';
  cancel: () => void;
  retry: () => void;
}

/** An analysis that follows its inputs, which are compared by identity. */
export function useAnalysis<Name extends AnalysisName>(name: Name, ...inputs: Inputs<Name>): Analysis<Name> {
  return useAnalysisIf(true, name, ...inputs);
}

/** The same, but it starts no work until it is needed. */
export function useAnalysisIf<Name extends AnalysisName>(
  isNeeded: boolean,
  name: Name,
  ...inputs: Inputs<Name>
): Analysis<Name> {
  const [state, setState] = useState<JobState>({});
  const [job] = useState(() => new Job(name, setState));
  useEffect(() => (isNeeded ? job.ask(inputs) : job.close()));
  useEffect(() => () => job.close(), [job]);
  const unanswered = areSame(state.cancelled, inputs) ? 'cancelled' : 'working';
  return {
    result:
      'answer' in state
        ? { answer: state.answer as Answer<Name>, inputs: state.inputs as Inputs<Name> }
        : undefined,
    error: state.error,
    progress: state.progress,
    status: areSame(state.inputs, inputs) ? 'done' : unanswered,
    cancel: () => job.cancel(),
    retry: () => job.start(),
  };
}
