import { type Lesson, LESSON_LIBRARY } from '@raildeal/protocol';
import type { ReactNode } from 'react';

export function LessonCards({
  lesson,
  onChange,
}: {
  lesson: Lesson;
  onChange: (lesson: Lesson) => void;
}): ReactNode {
  return (
    <div className="lessons" role="radiogroup" aria-label="Lesson">
      {LESSON_LIBRARY.map((option) => (
        <label key={option.id} className="card lesson">
          <span className="row spread">
            <span className="eyebrow">
              {option.homework ? 'At home' : 'In class'} · {option.minutes} min of play
            </span>
            <input type="radio" name="lesson" checked={option === lesson} onChange={() => onChange(option)} />
          </span>
          <strong>{option.title}</strong>
          <span className="muted small">{option.description}</span>
        </label>
      ))}
    </div>
  );
}
