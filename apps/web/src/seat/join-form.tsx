import { GAME_LIMITS, type Joined } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { randomId } from '../api/request.js';
import { recallInHistory, rememberInHistory } from '../api/storage.js';
import { useInsistence } from '../api/use-insistence.js';
import { useAction } from '../api/use-action.js';
import { saveSeat, seatPath } from './seats.js';
import { Button } from '../ui/forms/button.js';
import { TextField } from '../ui/forms/field.js';
import { capitalize } from '../ui/text/format.js';
import { ErrorNotice, OfflineNotice } from '../ui/layout/notice.js';

const CODE_INPUT = {
  required: true,
  autoComplete: 'off',
  autoCapitalize: 'characters',
  autoCorrect: 'off',
  spellCheck: false,
  maxLength: 20,
};

/** Outlasts a reload, so that a join whose answer was lost does not leave an empty seat behind. */
function currentAttempt(): string {
  const attempt = (recallInHistory('attempt') as string | undefined) ?? randomId();
  rememberInHistory('attempt', attempt);
  return attempt;
}

interface JoinFormProps {
  code?: string;
  /** Begins by asking for a personal code, not a name. */
  returning?: boolean;
  onSeated?: () => void;
}

export function JoinForm({
  code: given = '',
  returning: startsReturning = false,
  onSeated,
}: JoinFormProps): ReactNode {
  const [, navigate] = useLocation();
  const [code, setCode] = useState(given);
  const [name, setName] = useState('');
  const [seatCode, setSeatCode] = useState('');
  const [returning, setReturning] = useState(startsReturning);
  const { run, busy, error } = useAction();
  const { insist, offline } = useInsistence();
  const errorAt = (field: string): string | undefined =>
    error?.field === field ? capitalize(error.message) : undefined;

  async function join(): Promise<void> {
    const joined = await (returning
      ? insist<Joined>('/rejoin', { code, seatCode })
      : insist<Joined>('/join', { code, name, attempt: currentAttempt() }));
    rememberInHistory('attempt', undefined);
    saveSeat({ ...joined, code: code.replace(/[\s-]/g, '').toUpperCase() });
    navigate(seatPath(joined));
    onSeated?.();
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
          {...CODE_INPUT}
          value={code}
          error={errorAt('code')}
          onChange={setCode}
        />
      </div>
      {returning ? (
        <div className="code-field">
          <TextField
            label="Personal code"
            hint="It is on your game’s page. If you have lost it, ask the host for a link."
            {...CODE_INPUT}
            value={seatCode}
            error={errorAt('seatCode')}
            onChange={setSeatCode}
          />
        </div>
      ) : (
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
      )}
      {!['code', 'name', 'seatCode'].some(errorAt) && <ErrorNotice error={error} />}
      {offline && <OfflineNotice />}
      <Button type="submit" variant="primary" busy={busy}>
        {returning ? 'Back to my seat' : 'Join'}
      </Button>
      <Button variant="quiet" compact onClick={() => setReturning(!returning)}>
        {returning ? 'I have no seat yet' : 'I already have a seat'}
      </Button>
    </form>
  );
}
