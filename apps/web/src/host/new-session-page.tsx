import { LESSON_LIBRARY, type Overview, type SessionInput } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { useResource } from '../api/use-resource.js';
import { Loading } from '../ui/layout/notice.js';
import { useHost } from '../hosting/host-context.js';
import { HostPage } from '../hosting/host-page.js';
import { draftOf } from '../setup/draft.js';
import { SessionForm } from '../setup/session-form.js';
import { LessonCards } from './lesson-cards.js';

export function NewSessionPage(): ReactNode {
  const [lesson, setLesson] = useState(LESSON_LIBRARY[0]);
  return (
    <HostPage title="New session">
      <h1>Pick a lesson</h1>
      <LessonCards lesson={lesson} onChange={setLesson} />
      <SessionForm lessonId={lesson.id} initial={draftOf(lesson.session, lesson.homework)} />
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
