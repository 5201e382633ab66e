import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { useAction } from '../../api/use-action.js';
import { Button } from '../../ui/forms/button.js';
import { Badge, ErrorNotice, Notice } from '../../ui/layout/notice.js';
import type { SaveState, StudySaver } from './study-saver.js';

export function SaveBadge({ unsaved, error }: SaveState): ReactNode {
  return (
    <span role="status" className="save-badge">
      <Badge tone={error ? 'bad' : unsaved ? 'truck' : 'good'}>
        {error ? 'Not saved' : unsaved ? 'Saving…' : 'Saved'}
      </Badge>
    </span>
  );
}

/** Says why the edits are not on the server, and what can be done about it. */
export function SaveProblem({ saver, error }: Pick<SaveState, 'error'> & { saver: StudySaver }): ReactNode {
  const [, navigate] = useLocation();
  const action = useAction();
  if (!error) return null;
  const isForked = error.code === 'conflict' || error.code === 'not-found';
  return (
    <div className="pinned-notice no-print">
      {!isForked && (
        <Notice tone="warn">
          <strong>Your latest edits are not saved yet.</strong> {error.message}{' '}
          {error.retryable
            ? 'Keep working: they are saved once it is back.'
            : 'Export them as JSON to be safe.'}
        </Notice>
      )}
      {isForked && (
        <Notice tone="bad">
          <strong>This study was {error.code === 'conflict' ? 'changed' : 'deleted'} somewhere else,</strong>{' '}
          perhaps in another tab. Your edits here are not saved, and nothing was overwritten.
          <div className="row choices">
            <Button
              compact
              variant="primary"
              busy={action.busy}
              onClick={() => action.run(async () => navigate(`/studies/${(await saver.keepAsCopy()).id}`))}
            >
              Keep mine as a copy
            </Button>
            {error.code === 'conflict' && (
              <Button compact busy={action.busy} onClick={() => action.run(() => saver.reload())}>
                Load theirs and drop mine
              </Button>
            )}
          </div>
          <ErrorNotice error={action.error} />
        </Notice>
      )}
    </div>
  );
}
