import { LESSON_LIBRARY, type Overview, type SessionInput } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { useResource } from '../api/use-resource.js';
import { Loading } from '../ui/layout/notice.js';
import { useHost } from '../hosting/host-context.js';
import { HostPage } from '../hosting/host-page.js';
import { draftOf } from '../setup/draft.js';
import { SessionForm } from '../setup/session-form.js';

export function NewSessionPage(): ReactNode {
  const [lesson, setLesson] = useState(LESSON_LIBRARY[0]);
  return (
    <HostPage title="New session">
      <h1>Pick a lesson</h1>
      <div className="lessons" role="radiogroup" aria-label="Lesson">
        {LESSON_LIBRARY.map((option) => (
          <label key={option.id} className="card lesson">
            <span className="row spread">
              <span className="eyebrow">
                {option.homework ? 'At home' : 'In class'} · {option.minutes} min
              </span>
              <input
                type="radio"
                name="lesson"
                checked={option === lesson}
                onChange={() => setLesson(option)}
              />
            </span>
            <strong>{option.title}</strong>
            <span className="muted small">{option.description}</span>
          </label>
        ))}
      </div>
      <SessionForm key={lesson.id} initial={draftOf(lesson.session, lesson.homework)} />
    </HostPage>
  );
}

export function RunAgainPage({ id }: { id: string }): ReactNode {
  const { token } = useHost();
  const setup = useResource<SessionInput>(`/sessions/${id}/setup`, { token });
  const past = useResource<Overview>(`/sessions/${id}`, { token });
  return (
    <HostPage title="Run again">
      <h1>Run it again</h1>
      {setup.data && past.data ? (
        <SessionForm initial={draftOf(setup.data, past.data.closesAt !== null)} />
      ) : (
        <Loading error={setup.error ?? past.error} />
      )}
    </HostPage>
  );
}
