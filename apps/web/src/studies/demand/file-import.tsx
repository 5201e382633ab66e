import { type FilePreview, type FitAnswer, STUDY_LIMITS, type StudyHistory } from '@raildeal/protocol';
import { useEffect, useState, type ReactNode } from 'react';
import { type ApiError, asApiError, request } from '../../api/request.js';
import { Button } from '../../ui/button.js';
import { ErrorNotice } from '../../ui/notice.js';
import { asLine } from '../words.js';
import { inPageWords } from './advice.js';
import { FileDrop } from './file-drop.js';
import { Preview, type ReadOptions } from './preview.js';

interface FileImportProps {
  token: string;
  file?: File;
  onFile: (file?: File) => void;
  children: (
    fit: FitAnswer,
    read: { history: StudyHistory; unit: string | null; title: string },
  ) => ReactNode;
}

interface Reading {
  options: ReadOptions;
  preview?: FilePreview;
  fit?: FitAnswer;
  error?: ApiError;
}

async function read(file: File, options: ReadOptions, token: string, signal: AbortSignal): Promise<Reading> {
  const post = <Answer,>(route: string): Promise<Answer> =>
    request(`/analysis/${route}?${new URLSearchParams(options).toString()}`, { token, body: file, signal });
  const reading: Reading = { options };
  try {
    reading.preview = await post<FilePreview>('preview');
    if (!reading.preview.question) reading.fit = await post<FitAnswer>('fit');
  } catch (error) {
    reading.error = asApiError(error);
  }
  return reading;
}

function historyOf(file: File, { history, column }: FitAnswer): StudyHistory {
  return {
    source: asLine(`${file.name}, column “${column}”`, STUDY_LIMITS.sourceLength),
    values: history.map(({ value }) => value),
    dates: history.some(({ date }) => date) ? history.map(({ date }) => date) : null,
  };
}

function FileReading({ file, token, onFile, children }: FileImportProps & { file: File }): ReactNode {
  const [options, setOptions] = useState<ReadOptions>({});
  const [reading, setReading] = useState<Reading>();
  useEffect(() => {
    const controller = new AbortController();
    void read(file, options, token, controller.signal).then((next) => {
      // A refused choice leaves the last preview up, from which to make another.
      if (!controller.signal.aborted) setReading((last) => ({ preview: last?.preview, ...next }));
    });
    return () => controller.abort();
  }, [file, options, token]);
  const { preview, fit, error } = reading ?? {};
  const isBusy = reading?.options !== options;
  return (
    <>
      <section className="card stack" aria-label="What was read" aria-busy={isBusy}>
        <div className="row spread">
          <h2>
            <bdi>{file.name}</bdi>
          </h2>
          <div className="row">
            {isBusy && <progress aria-label="Reading the file" />}
            <Button compact onClick={() => onFile()}>
              {isBusy ? 'Cancel' : 'Choose another file'}
            </Button>
          </div>
        </div>
        <ErrorNotice error={error && { message: inPageWords(error.message) }} />
        {preview && <Preview {...{ preview, fit, options }} onChange={setOptions} />}
      </section>
      {fit &&
        !isBusy &&
        children(
          { ...fit, warnings: fit.warnings.filter((warning) => !preview?.warnings.includes(warning)) },
          {
            history: historyOf(file, fit),
            unit: fit.unit,
            title: asLine(file.name.replace(/\.\w+$/, ''), STUDY_LIMITS.nameLength),
          },
        )}
    </>
  );
}

export function FileImport({ file, ...rest }: FileImportProps): ReactNode {
  return file ? <FileReading file={file} {...rest} /> : <FileDrop token={rest.token} onFile={rest.onFile} />;
}
