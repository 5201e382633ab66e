import type { ReactNode } from 'react';
import { Button } from '../../ui/forms/button.js';
import { capitalize } from '../../ui/text/format.js';
import { Notice } from '../../ui/layout/notice.js';
import { useDebounced } from '../../ui/browser/use-debounced.js';
import type { AnalysisName, Answer, Inputs } from './analyses.js';
import type { Analysis } from './use-analysis.js';

interface AnalysedProps<Name extends AnalysisName> {
  analysis: Analysis<Name>;
  /** Such as "the sweep". */
  what: string;
  children: (answer: Answer<Name>, inputs: Inputs<Name>) => ReactNode;
}

/** An analysis's answer. Once work has gone on for a moment, the old answer fades and the work can be cancelled. */
export function Analysed<Name extends AnalysisName>({
  analysis,
  what,
  children,
}: AnalysedProps<Name>): ReactNode {
  const { result, error, status, progress } = analysis;
  // Quick work shows no sign of itself, so nothing flickers under a moving slider.
  const waitingAfter = status === 'working' ? (result?.inputs ?? 'nothing') : undefined;
  const isSlow = useDebounced(waitingAfter, 400) === waitingAfter;
  const problem = status === 'cancelled' ? `You cancelled ${what}.` : error && capitalize(error.message);
  return (
    <div className="analysed" aria-busy={status === 'working'}>
      {status === 'working' && isSlow && (
        <div className="working row no-print">
          <progress aria-label={`Working out ${what}`} value={progress} />
          <Button compact aria-label={`Cancel ${what}`} onClick={analysis.cancel}>
            Cancel
          </Button>
        </div>
      )}
      {problem && (
        <Notice tone="warn">
          {problem}{' '}
          {!error?.field && (
            <Button compact onClick={analysis.retry}>
              Run again
            </Button>
          )}
        </Notice>
      )}
      {result && <div className="stack answer">{children(result.answer, result.inputs)}</div>}
    </div>
  );
}
