import { type FitAnswer, HISTORY_LIMITS, STUDY_LIMITS, type StudyHistory } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { Button } from '../../ui/forms/button.js';
import { ErrorNotice } from '../../ui/layout/notice.js';
import { UnitsContext, unitsOf } from '../../ui/text/units.js';
import { asLine } from '../words.js';
import { inPageWords, withoutAdvice } from './advice.js';
import { FileDrop } from './file-drop.js';
import { Preview } from './preview.js';
import { QuestionCard } from './question-card.js';
import { nextQuestion, type ReadOptions } from './read-options.js';
import { useReading } from './use-reading.js';

interface FileImportProps {
  token: string;
  file?: File;
  onFile: (file?: File) => void;
  children: (
    fit: FitAnswer,
    read: { history: StudyHistory; unit: string | null; title: string },
  ) => ReactNode;
}

const sentences = (messages: string[]): string[] =>
  messages
    .slice(0, HISTORY_LIMITS.notes)
    .map((message) => asLine(withoutAdvice(message), HISTORY_LIMITS.noteLength));

function historyOf(file: File, fit: FitAnswer, { spread }: ReadOptions): StudyHistory {
  const { history, column, sheet, subject, period, wholeLoads, notes, warnings } = fit;
  return {
    source: asLine(
      `${file.name}, ${sheet ? `sheet “${sheet}”, ` : ''}column “${column}”`,
      STUDY_LIMITS.sourceLength,
    ),
    values: history.map(({ value }) => value),
    dates: history.some(({ date }) => date) ? history.map(({ date }) => date) : null,
    ...(subject && { subject: asLine(subject, HISTORY_LIMITS.subjectLength) }),
    ...(period !== 'day' && { period, days: history.map(({ days = 1 }) => days), spread: Number(spread) }),
    ...(wholeLoads && { wholeLoads }),
    choices: sentences(notes),
    warnings: sentences(warnings),
  };
}

function FileReading({ file, token, onFile, children }: FileImportProps & { file: File }): ReactNode {
  // Every answer is a step, so that Back undoes just the last.
  const [steps, setSteps] = useState<ReadOptions[]>([{}]);
  const options = steps[steps.length - 1];
  const { preview, fit, error, isBusy, options: readWith = options } = useReading(file, options, token);
  const question = preview && !error && nextQuestion(preview, readWith);
  const change = (next: ReadOptions): void => setSteps([...steps, next]);
  // While a reading is under way, the buttons still shown belong to the one before.
  const answer = (changes: ReadOptions): void => change({ ...(question ? readWith : options), ...changes });
  const unit = fit?.unit === 'L' ? 'litre' : (fit?.unit ?? null);
  return (
    <UnitsContext value={unitsOf({ unit: unit ?? undefined })}>
      <section className="card stack" aria-label="What was read" aria-busy={isBusy}>
        <div className="row spread">
          <h2>
            <bdi>{file.name}</bdi>
          </h2>
          <div className="row">
            {isBusy && <progress aria-label="Reading the file" />}
            {steps.length > 1 && (
              <Button compact onClick={() => setSteps(steps.slice(0, -1))}>
                Undo the last choice
              </Button>
            )}
            <Button compact onClick={() => onFile()}>
              {isBusy ? 'Cancel' : 'Choose another file'}
            </Button>
          </div>
        </div>
        <ErrorNotice error={error && { message: inPageWords(error.message) }} />
        {question && <QuestionCard {...{ question, preview }} options={readWith} onAnswer={answer} />}
        {preview && <Preview {...{ preview, fit, options }} onChange={change} />}
      </section>
      {fit &&
        !isBusy &&
        children(
          { ...fit, warnings: fit.warnings.filter((warning) => !preview?.warnings.includes(warning)) },
          {
            history: historyOf(file, fit, options),
            unit,
            title: asLine(file.name.replace(/\.\w+$/, ''), STUDY_LIMITS.nameLength),
          },
        )}
    </UnitsContext>
  );
}

export function FileImport({ file, ...rest }: FileImportProps): ReactNode {
  return file ? <FileReading file={file} {...rest} /> : <FileDrop token={rest.token} onFile={rest.onFile} />;
}
