import { type AnyStudy, isNetworkStudy } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { useAction } from '../../api/use-action.js';
import { Button } from '../../ui/forms/button.js';
import { ErrorNotice } from '../../ui/layout/notice.js';
import { saveFile } from '../../ui/browser/save-file.js';

interface ExportsProps {
  study: AnyStudy;
  /** The server makes the workbook, from the study as it is saved. */
  fetchWorkbook: () => Promise<Response>;
}

export function Exports({ study, fetchWorkbook }: ExportsProps): ReactNode {
  const { run, busy, error } = useAction();
  const name = study.name.replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ').trim() || 'study';
  return (
    <>
      <Button
        variant="primary"
        busy={busy}
        onClick={() => run(async () => saveFile(await (await fetchWorkbook()).blob(), `${name}.xlsx`))}
      >
        {busy ? 'Making the workbook…' : 'Workbook (xlsx)'}
      </Button>
      <p className="muted small">
        The contracts, the assumptions and every analysis of the saved study, a sheet each.
      </p>
      <ErrorNotice error={error} />
      <Button
        onClick={() =>
          saveFile(new Blob([JSON.stringify(study)], { type: 'application/json' }), `${name}.json`)
        }
      >
        The study (JSON)
      </Button>
      <p className="muted small">
        Everything as it is on this page, to keep or to import on another server.
        {!isNetworkStudy(study) && (
          <>
            {' '}
            Each chart has its own <strong>Save as SVG</strong>, and <strong>Present</strong> prints on one
            page.
          </>
        )}
      </p>
    </>
  );
}
