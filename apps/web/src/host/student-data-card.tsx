import { useState, type ReactNode } from 'react';
import { request } from '../api/request.js';
import { useAction } from '../api/use-action.js';
import { useHost } from '../hosting/host-context.js';
import { SelectField } from '../ui/forms/field.js';
import { Button } from '../ui/forms/button.js';
import { ConfirmButton } from '../ui/layout/dialog.js';
import { ErrorNotice } from '../ui/layout/notice.js';
import { formatCount } from '../ui/text/format.js';

const NEVER = 'never';

/** Says what is stored, and lets the owner say for how long. */
export function StudentDataCard(): ReactNode {
  const { token, info, reloadInfo } = useHost();
  const { run, error } = useAction();
  const present = info.anonymiseAfterDays;
  const [days, setDays] = useState(present);
  const spans = [30, 90, 180, 365, 730, ...(present ? [present] : [])];
  const save = (): void =>
    run(() =>
      request('/host/settings', { method: 'PUT', token, body: { anonymiseAfterDays: days } }).then(
        reloadInfo,
      ),
    );
  return (
    <section className="card stack">
      <h2>Students’ data</h2>
      <p>
        A session stores each student’s name, their ID if it has a class list, their moves and messages with
        the times, and any extension or extra time. To erase one student, press Manage beside their name in
        the session.
      </p>
      <p role="status">
        {present
          ? `A session loses its names, IDs and messages after ${formatCount(present, 'day')} without activity.`
          : 'All of it is kept until the session is deleted.'}
      </p>
      <ErrorNotice error={error} />
      {info.me.owner && (
        <div className="inline-form">
          <SelectField
            label="Anonymise old sessions"
            value={String(days ?? NEVER)}
            options={{
              ...Object.fromEntries(spans.map((span) => [span, `After ${formatCount(span, 'day')}`])),
              [NEVER]: 'Never',
            }}
            onChange={(value) => setDays(value === NEVER ? null : Number(value))}
          />
          {days !== present && days === null && <Button onClick={save}>Save</Button>}
          {days !== present && days !== null && (
            <ConfirmButton
              label="Save"
              question="Anonymise old sessions?"
              confirm="Anonymise them"
              onConfirm={save}
            >
              Within a minute, every host’s sessions that have been idle for {formatCount(days, 'day')} lose
              their names, IDs and messages for good. Tell your hosts to download their grades first.
            </ConfirmButton>
          )}
        </div>
      )}
    </section>
  );
}
