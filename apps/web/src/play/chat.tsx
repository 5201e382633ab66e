import { t } from '@lingui/core/macro';
import { GAME_LIMITS, type Say, type View } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { randomId } from '../api/request.js';
import { useAction } from '../api/use-action.js';
import { Button } from '../ui/forms/button.js';
import { TextField } from '../ui/forms/field.js';
import { refusalInWords } from '../ui/language/from-server.js';
import { roleName } from '../ui/text/roles.js';

export function Chat({ view, say }: { view: View; say: (message: Say) => Promise<void> }): ReactNode {
  const [text, setText] = useState('');
  const { run, busy, error } = useAction();
  return (
    <section className="card stack tight chat" id="messages">
      <h2>{t`Messages`}</h2>
      <div role="log" aria-label={t`Messages`} className="stack tight">
        {view.messages.map(({ role, text }, index) => (
          <p key={index} className={`bubble tone-${role} ${role === view.role ? 'mine' : ''}`}>
            <span className="visually-hidden">{roleName(role)}: </span>
            <bdi>{text}</bdi>
          </p>
        ))}
      </div>
      {!view.result && (
        <form
          className="inline-form"
          onSubmit={(event) => {
            event.preventDefault();
            run(() => say({ text, id: randomId() }).then(() => setText((now) => (now === text ? '' : now))));
          }}
        >
          <TextField
            label={t`Your message`}
            hint={t`The host can read these.`}
            required
            autoComplete="off"
            maxLength={GAME_LIMITS.messageLength}
            value={text}
            error={error && refusalInWords(error)}
            onChange={setText}
          />
          <Button type="submit" busy={busy}>{t`Send`}</Button>
        </form>
      )}
    </section>
  );
}
