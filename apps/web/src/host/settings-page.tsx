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
import { HostsCard } from './hosts-card.js';
import { PlatformsCard } from './lms/platforms-card.js';
import { ReachNotice } from './reach-notice.js';
import { StudentDataCard } from './student-data-card.js';

export function SettingsPage(): ReactNode {
  const { token, info, reloadInfo, setToken } = useHost();
  const [showsLink, setShowsLink] = useState(false);
  const { run, error } = useAction();
  const { owner, name } = info.me;
  const visiting = token.startsWith('lms_');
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
            disabled={!owner}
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
            {!owner && (
              <>
                You are signed in as <bdi>{name}</bdi>.{' '}
              </>
            )}
            {visiting
              ? 'You came from your course page, which signs you in each time.'
              : 'Whoever has the key can see and delete your sessions and studies.'}
            {owner && ' As the owner’s key, it also invites hosts and changes these settings.'}
            {info.keyIsFixed && ' It is set in the server’s own settings, so change it there.'}
          </p>
          <div className="row">
            {!visiting && (
              <Button aria-pressed={showsLink} onClick={() => setShowsLink(!showsLink)}>
                Show my sign-in link
              </Button>
            )}
            {!info.keyIsFixed && !visiting && (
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
      <div className="columns">
        {owner && <HostsCard />}
        <StudentDataCard />
      </div>
      {owner && <PlatformsCard />}
    </HostPage>
  );
}
