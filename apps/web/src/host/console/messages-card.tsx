import { GAME_LIMITS } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { Button } from '../../ui/forms/button.js';
import { TextField } from '../../ui/forms/field.js';
import type { Desk } from './desk.js';

export function MessagesCard({ desk: { view, send, command, run } }: { desk: Desk }): ReactNode {
  const [text, setText] = useState('');
  return (
    <section className="card stack tight">
      <h2>Messages</h2>
      <form
        className="inline-form"
        onSubmit={(event) => {
          event.preventDefault();
          run(() => send({ type: 'announce', text }).then(() => setText('')));
        }}
      >
        <TextField
          label="Tell everyone"
          required
          autoComplete="off"
          maxLength={GAME_LIMITS.announcementLength}
          value={text}
          onChange={setText}
        />
        <Button type="submit">Announce</Button>
      </form>
      {view.announcement && (
        <p className="notice tone-railroad small">
          <bdi>{view.announcement}</bdi>{' '}
          <Button compact variant="quiet" onClick={() => command({ type: 'announce', text: '' })}>
            Clear
          </Button>
        </p>
      )}
      {view.messages.length > 0 && (
        <ul className="plain-list small message-log" aria-label="Tables’ messages, newest first" tabIndex={0}>
          {view.messages.toReversed().map(({ table, name, role, text }, index) => (
            <li key={index}>
              <span className="muted">Table {table}</span>{' '}
              <strong className={`toned tone-${role}`}>
                <bdi>{name}</bdi>:
              </strong>{' '}
              <bdi>{text}</bdi>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
