import type { Token } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { request } from '../api/request.js';
import { useAction } from '../api/use-action.js';
import { Button } from '../ui/forms/button.js';
import { CopyField } from '../ui/forms/copy-field.js';
import { ConfirmButton } from '../ui/layout/dialog.js';
import { Checkbox } from '../ui/forms/field.js';
import { ErrorNotice } from '../ui/layout/notice.js';
import { useHost } from '../hosting/host-context.js';
import { HostPage } from '../hosting/host-page.js';
import { publicOrigin } from '../hosting/join-address.js';
import { ReachNotice } from './reach-notice.js';

export function SettingsPage(): ReactNode {
  const { token, info, reloadInfo, setToken } = useHost();
  const [showsLink, setShowsLink] = useState(false);
  const { run, error } = useAction();
  const allowPractice = (practice: boolean): void =>
    run(() => request('/host/settings', { method: 'PUT', token, body: { practice } }).then(reloadInfo));
  const replaceKey = (): void =>
    run(async () => setToken((await request<Token>('/host/key', { method: 'POST', token })).token));
  return (
    <HostPage title="Settings">
      <h1>Settings</h1>
      <ErrorNotice error={error} />
      <div className="columns">
        <section className="card stack">
          <h2>Students and visitors</h2>
          <Checkbox
            label="Let anyone practise against a bot"
            hint="A practice game ends by showing the optimal contract. Turn it off if your class should find that for themselves."
            checked={info.practice}
            onChange={allowPractice}
          />
          <ReachNotice reach={info.reach} />
          {info.reach.addresses.length > 0 && (
            <p>Students can reach this server at {info.reach.addresses.join(' or ')}.</p>
          )}
        </section>
        <section className="card stack">
          <h2>Host key</h2>
          <p>
            Whoever has the key can see and delete every session and study.
            {info.keyIsFixed && ' It is set in the server’s own settings, so change it there.'}
          </p>
          <div className="row">
            <Button aria-pressed={showsLink} onClick={() => setShowsLink(!showsLink)}>
              Show my sign-in link
            </Button>
            {!info.keyIsFixed && (
              <ConfirmButton
                label="Replace the key"
                question="Replace the host key?"
                confirm="Replace it"
                onConfirm={replaceKey}
              >
                The old key stops working everywhere. This browser stays signed in: save your new sign-in link
                afterwards.
              </ConfirmButton>
            )}
            <Button onClick={() => setToken(undefined)}>Sign out</Button>
          </div>
          {showsLink && (
            <CopyField
              label="Sign-in link"
              value={`${publicOrigin(info.reach)}/host#key=${encodeURIComponent(token)}`}
            />
          )}
        </section>
      </div>
    </HostPage>
  );
}
