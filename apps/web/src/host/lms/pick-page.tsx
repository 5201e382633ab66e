import { LESSON_LIBRARY, type LmsPicked, type LmsVisit } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { request } from '../../api/request.js';
import { useAction } from '../../api/use-action.js';
import { useResource } from '../../api/use-resource.js';
import { useHost } from '../../hosting/host-context.js';
import { draftOf } from '../../setup/draft.js';
import { ClosingField } from '../../setup/rules-editor.js';
import { Button } from '../../ui/forms/button.js';
import { ErrorNotice, Loading } from '../../ui/layout/notice.js';
import { Page } from '../../ui/layout/page.js';
import { LessonCards } from '../lesson-cards.js';

/** Deep linking ends with the browser itself posting our signed answer to the LMS. */
function returnTo({ url, jwt }: NonNullable<LmsPicked['reply']>): void {
  const form = Object.assign(document.createElement('form'), { method: 'post', action: url });
  form.append(Object.assign(document.createElement('input'), { type: 'hidden', name: 'JWT', value: jwt }));
  document.body.append(form);
  form.submit();
}

function Picker({ visit }: { visit: LmsVisit }): ReactNode {
  const { token } = useHost();
  const [, navigate] = useLocation();
  const [lesson, setLesson] = useState(
    LESSON_LIBRARY.find(({ id }) => id === visit.lesson) ?? LESSON_LIBRARY[0],
  );
  const [draft, setDraft] = useState(() => draftOf(lesson.session, true));
  const { run, busy, error } = useAction();

  async function pick(): Promise<void> {
    const body = { lesson: lesson.id, closesAt: lesson.homework ? draft.closesAt : undefined };
    const { sessionId, reply } = await request<LmsPicked>('/lti/visit', { token, body });
    if (reply) returnTo(reply);
    else navigate(`/host/sessions/${sessionId}`, { replace: true });
  }

  return (
    <>
      <h1>
        Pick a lesson for <bdi>{visit.course ?? 'your course'}</bdi>
      </h1>
      <LessonCards {...{ lesson }} onChange={setLesson} />
      <section className="card stack">
        {lesson.homework && (
          <div className="columns">
            <ClosingField draft={draft} change={(changes) => setDraft({ ...draft, ...changes })} />
          </div>
        )}
        <p className="muted">
          Students open it from {visit.platform}, with no code, and their grades go to its gradebook. You open
          the same activity to {lesson.homework ? 'follow their progress' : 'start the class'}.
        </p>
        <ErrorNotice error={error} />
        <div className="row">
          <Button variant="primary" busy={busy} onClick={() => run(pick)}>
            Add to the course
          </Button>
        </div>
      </section>
    </>
  );
}

/** Where an instructor's launch from an LMS lands while its activity has no lesson. */
export function PickPage(): ReactNode {
  const { data, error } = useResource<LmsVisit>('/lti/visit', { token: useHost().token });
  return <Page title="Pick a lesson">{data ? <Picker visit={data} /> : <Loading error={error} />}</Page>;
}
