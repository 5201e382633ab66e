import type { NewStudyLink, StudyLinks } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { request } from '../../api/request.js';
import { useAction } from '../../api/use-action.js';
import { useResource } from '../../api/use-resource.js';
import { useHost } from '../../hosting/host-context.js';
import { isOnLoopback, publicOrigin } from '../../hosting/join-address.js';
import { Button } from '../../ui/forms/button.js';
import { CopyField } from '../../ui/forms/copy-field.js';
import { formatCount } from '../../ui/text/format.js';
import { ErrorNotice, Notice } from '../../ui/layout/notice.js';

export function Sharing({ id }: { id: string }): ReactNode {
  const { token, info } = useHost();
  const path = `/studies/${id}/links`;
  const { data, error, reload } = useResource<StudyLinks>(path, { token });
  const [link, setLink] = useState<string>();
  const action = useAction();

  const change = (method: 'POST' | 'DELETE'): void =>
    action.run(async () => {
      const answer = await request<Partial<NewStudyLink>>(path, { method, token });
      setLink(answer.token && `${publicOrigin(info.reach)}/shared#link=${answer.token}`);
      reload();
    });

  return (
    <>
      <p>
        Anyone with a link sees this study as you last saved it, costs and notes included. They can move every
        figure, but can save nothing and see nothing else.
      </p>
      {info.reach.addresses.length === 0 && isOnLoopback() && (
        <Notice tone="warn">
          Only this computer can reach the server. Start it with <code>--lan</code> for a colleague to open
          the link.
        </Notice>
      )}
      {link && <CopyField label="Read-only link" value={link} hint="Copy it now: it is not shown again." />}
      <div className="row">
        <Button variant={link ? undefined : 'primary'} busy={action.busy} onClick={() => change('POST')}>
          Make a link
        </Button>
        {Boolean(data?.links) && (
          <Button variant="danger" busy={action.busy} onClick={() => change('DELETE')}>
            Revoke all links
          </Button>
        )}
      </div>
      <p className="muted small" role="status">
        {data &&
          (data.links ? `${formatCount(data.links, 'link is', 'links are')} open.` : 'No link is open.')}
      </p>
      <ErrorNotice error={action.error ?? error} />
    </>
  );
}
