import { type RevisionList, STUDY_LIMITS } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { useAction } from '../../api/use-action.js';
import { useResource } from '../../api/use-resource.js';
import { useHost } from '../../hosting/host-context.js';
import { Button } from '../../ui/forms/button.js';
import { formatTime } from '../../ui/text/format.js';
import { Badge, ErrorNotice, Loading } from '../../ui/layout/notice.js';
import { glanceOf } from './glance.js';
import type { StudySaver } from './study-saver.js';

interface VersionsProps {
  id: string;
  saver: StudySaver;
  unsaved: boolean;
  onRestored: () => void;
}

export function Versions({ id, saver, unsaved, onRestored }: VersionsProps): ReactNode {
  const { data, error } = useResource<RevisionList>(`/studies/${id}/revisions`, {
    token: useHost().token,
    revision: Number(unsaved),
  });
  const action = useAction();
  if (!data) return <Loading error={error} />;
  return (
    <>
      <p className="muted small">
        A version is kept for every {STUDY_LIMITS.revisionMinutes} minutes of work, and before a pin, a lane
        or a history goes: the last {STUDY_LIMITS.revisions}. Restoring one keeps the present one too.
      </p>
      <ErrorNotice error={action.error} />
      <ul className="plain-list departures">
        {data.revisions.map((version, age) => (
          <li key={version.revision}>
            <div>
              <strong>{formatTime(version.savedAt)}</strong> <span className="muted">{version.cause}</span>
              <p className="muted small">
                <bdi>{version.name}</bdi> · {glanceOf(version)}
              </p>
            </div>
            {age === 0 ? (
              <Badge tone="good">Present</Badge>
            ) : (
              <Button
                compact
                busy={action.busy}
                onClick={() => action.run(() => saver.restore(version.revision).then(onRestored))}
              >
                Restore
              </Button>
            )}
          </li>
        ))}
      </ul>
    </>
  );
}
