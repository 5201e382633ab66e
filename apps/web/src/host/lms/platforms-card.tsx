import type { Platform, PlatformList } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { request } from '../../api/request.js';
import { useAction } from '../../api/use-action.js';
import { useResource } from '../../api/use-resource.js';
import { useHost } from '../../hosting/host-context.js';
import { Button } from '../../ui/forms/button.js';
import { ConfirmButton, Dialog } from '../../ui/layout/dialog.js';
import { ErrorNotice } from '../../ui/layout/notice.js';
import { PlatformForm } from './platform-form.js';

/** For the owner alone. */
export function PlatformsCard(): ReactNode {
  const { token } = useHost();
  const { data, error: unread, reload } = useResource<PlatformList>('/lti/platforms', { token });
  const [editing, setEditing] = useState<{ platform?: Platform }>();
  const { run, error } = useAction();
  const remove = ({ id }: Platform): void =>
    run(() => request(`/lti/platforms/${id}`, { method: 'DELETE', token }).then(reload));
  return (
    <section className="card stack">
      <h2>Learning management systems</h2>
      <p>
        Connect an LMS by LTI 1.3. Its instructors can then add lessons to their courses, students arrive
        signed in, and grades go to the gradebook.
      </p>
      <ErrorNotice error={error ?? unread} />
      {data?.platforms.map((platform) => (
        <div key={platform.id} className="row spread">
          <span>
            <strong>{platform.name}</strong>{' '}
            <span className="muted small">{new URL(platform.issuer).host}</span>
          </span>
          <span className="row">
            <Button compact aria-label={`Change ${platform.name}`} onClick={() => setEditing({ platform })}>
              Change
            </Button>
            <ConfirmButton
              compact
              label="Remove"
              question={`Remove ${platform.name}?`}
              confirm="Remove it"
              onConfirm={() => remove(platform)}
            >
              Its activities stop opening, its instructors are signed out, and unsent grades stay unsent. The
              sessions are kept, but connecting it again does not link them again.
            </ConfirmButton>
          </span>
        </div>
      ))}
      <div className="row">
        <Button onClick={() => setEditing({})}>Connect an LMS</Button>
      </div>
      {editing && data && (
        <Dialog wide title={editing.platform?.name ?? 'Connect an LMS'} onClose={() => setEditing(undefined)}>
          <PlatformForm
            tool={data.tool}
            platform={editing.platform}
            onSaved={() => {
              setEditing(undefined);
              reload();
            }}
          />
        </Dialog>
      )}
    </section>
  );
}
