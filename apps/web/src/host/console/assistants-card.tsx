import type { Assistants } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { request } from '../../api/request.js';
import { useResource } from '../../api/use-resource.js';
import { Button } from '../../ui/forms/button.js';
import { SelectField } from '../../ui/forms/field.js';
import type { Desk } from './desk.js';

/** On a server with one host it shows nothing. */
export function AssistantsCard({ desk: { path, token, run } }: { desk: Desk }): ReactNode {
  const { data, reload } = useResource<Assistants>(`${path}/assistants`, { token });
  const { assistants = [], others = [] } = data ?? {};
  const [chosen, setChosen] = useState('');
  if (assistants.length + others.length === 0) return null;
  const change = (method: 'PUT' | 'DELETE', hostId: string): void => {
    setChosen('');
    run(() => request(`${path}/assistants/${hostId}`, { method, token }).then(reload));
  };
  return (
    <section className="card stack tight">
      <h2>Assistants</h2>
      <p className="muted small">
        An assistant runs this session and sees its grades, but cannot delete or share it.
      </p>
      {assistants.map(({ id, name }) => (
        <div key={id} className="row spread">
          <bdi>{name}</bdi>
          <Button compact aria-label={`Stop sharing with ${name}`} onClick={() => change('DELETE', id)}>
            Stop sharing
          </Button>
        </div>
      ))}
      {others.length > 0 && (
        <div className="inline-form">
          <SelectField
            label="Share with"
            value={chosen}
            options={{ '': 'Choose a host', ...Object.fromEntries(others.map(({ id, name }) => [id, name])) }}
            onChange={setChosen}
          />
          <Button busy={!chosen} onClick={() => change('PUT', chosen)}>
            Share
          </Button>
        </div>
      )}
    </section>
  );
}
