import { useEffect, useState, type ReactNode } from 'react';
import { send } from '../../api/request.js';
import { useAction } from '../../api/use-action.js';
import { Button } from '../../ui/forms/button.js';
import { Dialog } from '../../ui/layout/dialog.js';
import { Field } from '../../ui/forms/field.js';
import { ErrorNotice } from '../../ui/layout/notice.js';
import { FileButton } from '../file-button.js';

export const SAMPLE_NAME = 'Synthetic sample';

const pasted = (text: string): File => new File([text], 'Pasted cells');

export function FileDrop({ token, onFile }: { token: string; onFile: (file: File) => void }): ReactNode {
  const [isOver, setIsOver] = useState(false);
  const [text, setText] = useState<string>();
  const { run, busy, error } = useAction();

  useEffect(() => {
    function paste({ target, clipboardData }: ClipboardEvent): void {
      if (!clipboardData || (target instanceof Element && target.closest('input, textarea'))) return;
      // A spreadsheet puts a picture of its cells on the clipboard beside their text.
      const cells = clipboardData.getData('text/plain');
      const file = cells.includes('\n') ? pasted(cells) : clipboardData.files.item(0);
      if (file) onFile(file);
    }
    document.addEventListener('paste', paste);
    return () => document.removeEventListener('paste', paste);
  }, [onFile]);

  async function takeSample(): Promise<void> {
    const response = await send('/analysis/sample.csv', { token });
    onFile(new File([await response.blob()], SAMPLE_NAME));
  }

  return (
    <section
      className={`card stack drop-zone${isOver ? ' over' : ''}`}
      aria-label="Demand from a file"
      onDragOver={(event) => {
        event.preventDefault();
        setIsOver(true);
      }}
      onDragLeave={() => setIsOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setIsOver(false);
        if (event.dataTransfer.files.length) onFile(event.dataTransfer.files[0]);
      }}
    >
      <h2>Drop a file of volumes here</h2>
      <p className="muted">
        CSV, TSV or xlsx, just as you saved it. Days are best, but waybills, weeks and months will do.
      </p>
      <div className="row">
        <FileButton variant="primary" accept=".csv,.tsv,.txt,.xlsx" onFile={onFile}>
          Choose a file
        </FileButton>
        <Button onClick={() => setText('')}>Paste cells</Button>
        <Button busy={busy} onClick={() => run(takeSample)}>
          Try the synthetic sample
        </Button>
      </div>
      <ErrorNotice error={error} />
      {text !== undefined && (
        <Dialog title="Paste cells" onClose={() => setText(undefined)}>
          <Field
            label="Cells from your spreadsheet"
            hint="A column of volumes, with or without dates and headings."
          >
            {(control) => (
              <textarea
                {...control}
                rows={10}
                value={text}
                onChange={(event) => setText(event.target.value)}
              />
            )}
          </Field>
          <Button variant="primary" busy={!text.trim()} onClick={() => onFile(pasted(text))}>
            Read them
          </Button>
        </Dialog>
      )}
    </section>
  );
}
