import { t } from '@lingui/core/macro';
import { CODE_LENGTH, type Door, GAME_LIMITS, type Joined } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { randomId } from '../api/request.js';
import { recallInHistory, rememberInHistory } from '../api/storage.js';
import { useInsistence } from '../api/use-insistence.js';
import { useAction } from '../api/use-action.js';
import { useResource } from '../api/use-resource.js';
import { saveSeat, seatPath } from './seats.js';
import { Button } from '../ui/forms/button.js';
import { TextField } from '../ui/forms/field.js';
import { capitalize } from '../ui/text/format.js';
import { ErrorNotice, Notice, OfflineNotice } from '../ui/layout/notice.js';
import { refusalInWords } from '../ui/language/from-server.js';

const CODE_INPUT = {
  required: true,
  autoComplete: 'off',
  autoCapitalize: 'characters',
  autoCorrect: 'off',
  spellCheck: false,
  maxLength: 20,
};

const WHOLE_CODE = new RegExp(`^[A-Z\\d]{${CODE_LENGTH}}$`);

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
  const [studentId, setStudentId] = useState('');
  const [seatCode, setSeatCode] = useState('');
  const [returning, setReturning] = useState(startsReturning);
  const [triedReturning, setTriedReturning] = useState(startsReturning);
  const { run, busy, error: refusal } = useAction();
  // A refusal of one way in says nothing about the other.
  const error = triedReturning === returning ? refusal : undefined;
  const { insist, offline } = useInsistence();
  const plainCode = code.replace(/[\s-]/g, '').toUpperCase();
  const door = useResource<Door>(!returning && WHOLE_CODE.test(plainCode) ? `/join/${plainCode}` : null, {
    revision: error?.message,
  });
  const entry = door.data?.entry ?? (error?.field === 'studentId' ? 'studentId' : 'name');
  const errorAt = (field: string): string | undefined =>
    error?.field === field ? capitalize(refusalInWords(error)) : undefined;

  async function join(): Promise<void> {
    const joined = await (returning
      ? insist<Joined>('/rejoin', { code, seatCode })
      : insist<Joined>('/join', {
          code,
          ...(entry === 'studentId' ? { studentId } : { name }),
          attempt: currentAttempt(),
        }));
    rememberInHistory('attempt', undefined);
    saveSeat({ ...joined, code: plainCode });
    navigate(seatPath(joined));
    onSeated?.();
  }

  return (
    <form
      className="stack tight"
      onSubmit={(event) => {
        event.preventDefault();
        setTriedReturning(returning);
        run(join);
      }}
    >
      <div className="code-field">
        <TextField
          label={t`Session code`}
          {...CODE_INPUT}
          value={code}
          error={errorAt('code')}
          onChange={setCode}
        />
      </div>
      {returning ? (
        <div className="code-field">
          <TextField
            label={t`Personal code`}
            hint={t`It is on your game’s page. If you have lost it, ask the host for a link.`}
            {...CODE_INPUT}
            value={seatCode}
            error={errorAt('seatCode')}
            onChange={setSeatCode}
          />
        </div>
      ) : entry === 'lms' ? (
        <Notice>{t`Open this from your course page.`}</Notice>
      ) : entry === 'studentId' ? (
        <TextField
          label={t`Student ID`}
          hint={t`As on your class list, with any leading zeros.`}
          {...CODE_INPUT}
          autoCapitalize="off"
          maxLength={undefined}
          value={studentId}
          error={errorAt('studentId')}
          onChange={setStudentId}
        />
      ) : (
        <TextField
          label={t`Your name`}
          required
          autoComplete="name"
          dir="auto"
          maxLength={GAME_LIMITS.nameLength}
          value={name}
          error={errorAt('name')}
          onChange={setName}
        />
      )}
      {!['code', returning ? 'seatCode' : entry].some(errorAt) && <ErrorNotice error={error} />}
      {offline && <OfflineNotice />}
      {(returning || entry !== 'lms') && (
        <Button type="submit" variant="primary" busy={busy}>
          {returning ? t`Back to my seat` : t`Join`}
        </Button>
      )}
      <Button variant="quiet" compact onClick={() => setReturning(!returning)}>
        {returning ? t`I have no seat yet` : t`I already have a seat`}
      </Button>
    </form>
  );
}
