import { GAME_LIMITS, type Joined } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { randomId, request } from '../api/request.js';
import { useAction } from '../api/use-action.js';
import { saveSeat, seatPath } from '../play/seats.js';
import { Button } from '../ui/button.js';
import { TextField } from '../ui/field.js';
import { capitalize } from '../ui/format.js';
import { ErrorNotice } from '../ui/notice.js';

export function JoinForm({ code: given = '' }: { code?: string }): ReactNode {
  const [, navigate] = useLocation();
  const [code, setCode] = useState(given);
  const [name, setName] = useState('');
  const [attempt] = useState(randomId);
  const { run, busy, error } = useAction();
  const errorAt = (field: string): string | undefined =>
    error?.field === field ? capitalize(error.message) : undefined;

  async function join(): Promise<void> {
    const joined = await request<Joined>('/join', { body: { code, name, attempt } });
    saveSeat({ ...joined, code: code.replace(/[\s-]/g, '').toUpperCase() });
    navigate(seatPath(joined));
  }

  return (
    <form
      className="stack tight"
      onSubmit={(event) => {
        event.preventDefault();
        run(join);
      }}
    >
      <div className="code-field">
        <TextField
          label="Session code"
          required
          autoComplete="off"
          autoCapitalize="characters"
          autoCorrect="off"
          spellCheck={false}
          maxLength={20}
          value={code}
          error={errorAt('code')}
          onChange={setCode}
        />
      </div>
      <TextField
        label="Your name"
        required
        autoComplete="name"
        dir="auto"
        maxLength={GAME_LIMITS.nameLength}
        value={name}
        error={errorAt('name')}
        onChange={setName}
      />
      {!errorAt('code') && !errorAt('name') && <ErrorNotice error={error} />}
      <Button type="submit" variant="primary" busy={busy}>
        Join
      </Button>
    </form>
  );
}
