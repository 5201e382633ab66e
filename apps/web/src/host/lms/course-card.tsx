import type { LmsStatus } from '@raildeal/protocol';
import { useEffect, useState, type ReactNode } from 'react';
import { request } from '../../api/request.js';
import { useAction } from '../../api/use-action.js';
import { useResource } from '../../api/use-resource.js';
import { useHost } from '../../hosting/host-context.js';
import { Button } from '../../ui/forms/button.js';
import { Badge, ErrorNotice, Notice } from '../../ui/layout/notice.js';
import { PagedTable } from '../../ui/layout/paged-table.js';
import { formatCount, formatPercent, formatTime } from '../../ui/text/format.js';

type Link = NonNullable<LmsStatus['link']>;
type Grade = Link['grades'][number];

const POLL_MILLISECONDS = 3_000;
const STATES = {
  waiting: { tone: 'truck', label: 'Sending' },
  retrying: { tone: 'warn', label: 'Trying again' },
  failed: { tone: 'bad', label: 'Not sent' },
  sent: { tone: 'good', label: 'Sent' },
} as const;

function gradesLine({ opened, takesGrades, grades, platform }: Link, unsent: Grade[]): string {
  if (!opened)
    return `Nobody has opened this from ${platform} yet. Open it there once, and the roster follows.`;
  if (grades.length > 0)
    return `${grades.length - unsent.length} of ${formatCount(grades.length, 'grade')} in the gradebook.`;
  if (!takesGrades)
    return `${platform} takes no grades from this activity. Allow them there, then open it once.`;
  return 'Each grade goes to the gradebook when its student finishes, and the rest when the session ends.';
}

function Trouble({ grade: { error, nextTryAt } }: { grade: Grade }): ReactNode {
  return (
    <Notice tone="warn">
      {error} {nextTryAt ? `Next try: ${formatTime(nextTryAt)}.` : 'Raildeal has stopped trying.'} No grade is
      lost.
    </Notice>
  );
}

/** The roster and the grades of a session that an LMS opens. For any other session it shows nothing. */
export function CourseCard({ id, over }: { id: string; over: boolean }): ReactNode {
  const { token } = useHost();
  const path = `/sessions/${id}/lms`;
  const [revision, setRevision] = useState(0);
  const { data, reload, stale } = useResource<LmsStatus>(path, { token, revision });
  const { run, busy, error } = useAction();
  const link = data?.link;
  const polling = Boolean(link) && !stale;
  useEffect(() => {
    if (!polling) return undefined;
    const timer = setTimeout(() => setRevision(revision + 1), POLL_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [polling, revision]);
  if (!link) return null;

  const { roster, grades } = link;
  const unsent = grades.filter(({ state }) => state !== 'sent');
  const troubled = unsent.find((grade) => grade.error);
  const ask = (what: string) => () =>
    run(() => request(`${path}/${what}`, { method: 'POST', token }).then(reload));
  return (
    <section className="card stack tight no-print">
      <h2>
        {link.platform}
        {link.course && (
          <>
            : <bdi>{link.course}</bdi>
          </>
        )}
      </h2>
      <p role="status">{gradesLine(link, unsent)}</p>
      {troubled && <Trouble grade={troubled} />}
      {unsent.length > 0 && (
        <PagedTable
          label="Grades not yet in the gradebook"
          columns={['Name', 'State', 'Grade']}
          textColumns={2}
          pageSize={5}
          items={unsent}
          keyOf={({ studentId }) => studentId}
          cellsOf={({ name, state, grade }) => [
            <bdi>{name}</bdi>,
            <Badge tone={STATES[state].tone}>{STATES[state].label}</Badge>,
            formatPercent(grade ?? NaN),
          ]}
        />
      )}
      {roster.error && <Notice tone="warn">The roster could not be read. {roster.error}</Notice>}
      <p className="muted small">
        {roster.readAt && `Roster read ${formatTime(roster.readAt)}. `}
        {link.opened &&
          !roster.offered &&
          'The roster is not shared, so students are listed as they arrive. '}
        A student who never plays is sent no grade.
      </p>
      <ErrorNotice error={error} />
      <div className="row">
        {grades.length > 0 && (
          <Button compact busy={busy} onClick={ask('grades')}>
            {unsent.length > 0 ? 'Try now' : 'Send all again'}
          </Button>
        )}
        {roster.offered && !over && (
          <Button compact busy={busy} onClick={ask('roster')}>
            Read the roster again
          </Button>
        )}
      </div>
    </section>
  );
}
