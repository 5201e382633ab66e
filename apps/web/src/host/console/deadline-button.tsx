import { useState, type ReactNode } from 'react';
import { useAction } from '../../api/use-action.js';
import { daysAfter, DeadlineField, formatDeadline } from '../../hosting/deadline.js';
import { Button } from '../../ui/forms/button.js';
import { Dialog } from '../../ui/layout/dialog.js';
import { ErrorNotice, Notice } from '../../ui/layout/notice.js';
import { summaryOf } from '../../setup/fault-summary.js';
import type { Desk } from './desk.js';

/** Moves the class's deadline. */
export function DeadlineButton({ desk: { view, send } }: { desk: Desk }): ReactNode {
  const [closesAt, setClosesAt] = useState<string>();
  const { run, busy, error } = useAction();
  const present = view.closesAt;
  if (present === null || view.anonymised) return null;
  const close = (): void => setClosesAt(undefined);
  return (
    <>
      <Button onClick={() => setClosesAt(daysAfter(present, 1))}>Move the deadline</Button>
      {closesAt !== undefined && (
        <Dialog title="The class’s deadline" onClose={close}>
          <form
            className="stack"
            onSubmit={(event) => {
              event.preventDefault();
              run(() => send({ type: 'set-deadline', closesAt }).then(close));
            }}
          >
            <p>
              It stands at {formatDeadline(present)}. To move it for one student, press Manage beside their
              name.
            </p>
            {view.revealed && (
              <Notice tone="warn">
                The answers have been on show, and some students may have seen them.
              </Notice>
            )}
            <DeadlineField label="Homework closes" value={closesAt} onChange={setClosesAt} />
            <ErrorNotice error={error && { message: summaryOf(error) }} />
            <Button type="submit" variant="primary" busy={busy}>
              Move it
            </Button>
          </form>
        </Dialog>
      )}
    </>
  );
}
