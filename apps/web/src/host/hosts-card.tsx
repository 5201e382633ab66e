import { GAME_LIMITS, type HostList, type Invitation } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { request } from '../api/request.js';
import { useAction } from '../api/use-action.js';
import { useResource } from '../api/use-resource.js';
import { useHost } from '../hosting/host-context.js';
import { publicOrigin } from '../hosting/join-address.js';
import { Button } from '../ui/forms/button.js';
import { CopyField } from '../ui/forms/copy-field.js';
import { TextField } from '../ui/forms/field.js';
import { ConfirmButton } from '../ui/layout/dialog.js';
import { ErrorNotice } from '../ui/layout/notice.js';
import { PagedTable } from '../ui/layout/paged-table.js';

/** Where the owner invites and revokes hosts. */
export function HostsCard(): ReactNode {
  const { token, info } = useHost();
  const { data, reload } = useResource<HostList>('/hosts', { token });
  const { run, busy, error } = useAction();
  const [name, setName] = useState('');
  const [invitation, setInvitation] = useState<Invitation>();
  const hosts = data?.hosts ?? [];
  const invited = hosts.find(({ id }) => id === invitation?.id);

  async function invite(): Promise<void> {
    setInvitation(await request<Invitation>('/hosts', { token, body: { name } }));
    setName('');
    reload();
  }
  const renew = (id: string): void =>
    run(() => request<Invitation>(`/hosts/${id}/key`, { method: 'POST', token }).then(setInvitation));
  const revoke = (id: string): void =>
    run(() => request(`/hosts/${id}`, { method: 'DELETE', token }).then(reload));

  return (
    <section className="card stack">
      <h2>Other hosts</h2>
      <p>
        Invite a colleague or an assistant. Each host sees only their own sessions and studies, and you see
        only yours.
      </p>
      <form
        className="inline-form"
        onSubmit={(event) => {
          event.preventDefault();
          run(invite);
        }}
      >
        <TextField
          label="Host’s name"
          required
          maxLength={GAME_LIMITS.titleLength}
          value={name}
          onChange={setName}
        />
        <Button type="submit" busy={busy}>
          Invite
        </Button>
      </form>
      <ErrorNotice error={error} />
      {invitation && invited && (
        <CopyField
          label="Invitation link"
          value={`${publicOrigin(info.reach)}/host#key=${invitation.key}`}
          hint={`Send it to ${invited.name} alone. It is their key, and is shown only now.`}
        />
      )}
      {hosts.length > 0 && (
        <PagedTable
          label="Hosts"
          columns={['Name', 'Key']}
          pageSize={10}
          items={hosts}
          keyOf={({ id }) => id}
          cellsOf={({ id, name }) => [
            <bdi>{name}</bdi>,
            <>
              <ConfirmButton
                compact
                label="New link"
                question={`Make a new link for ${name}?`}
                confirm="Make it"
                onConfirm={() => renew(id)}
              >
                Their old link stops working. Their sessions and studies stay theirs.
              </ConfirmButton>{' '}
              <ConfirmButton
                compact
                label="Revoke"
                question={`Revoke ${name}?`}
                confirm="Revoke them"
                onConfirm={() => revoke(id)}
              >
                They are signed out at once, and their sessions and studies become yours. Classes under way
                play on.
              </ConfirmButton>
            </>,
          ]}
        />
      )}
    </section>
  );
}
