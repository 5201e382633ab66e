import type { ExportSheet } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { send } from '../../api/request.js';
import { useAction } from '../../api/use-action.js';
import { Button } from '../../ui/forms/button.js';
import { ErrorNotice } from '../../ui/layout/notice.js';
import { saveFile } from '../../ui/browser/save-file.js';
import type { Desk } from './desk.js';

const SHEETS: Record<ExportSheet, string> = {
  grades: 'Grades',
  students: 'Students',
  rounds: 'Rounds',
  moves: 'Moves',
  messages: 'Messages',
  codebook: 'Codebook',
};

export function Downloads({ desk: { view, path, token } }: { desk: Desk }): ReactNode {
  const { run, busy, error } = useAction();
  const download = (route: string, ending: string): void =>
    run(async () =>
      saveFile(await (await send(`${path}/${route}`, { token })).blob(), `raildeal-${view.code}${ending}`),
    );
  return (
    <section className="card stack tight">
      <h2>Grade sheet and data</h2>
      <p>
        The workbook’s last sheet has the grades, out of 100. The others hold every round, move and message.
      </p>
      <div>
        <Button variant="primary" busy={busy} onClick={() => download('results.xlsx', '.xlsx')}>
          Download Excel workbook
        </Button>
      </div>
      <p className="muted small">Or one sheet, as CSV:</p>
      <div className="row">
        {Object.entries(SHEETS).map(([sheet, label]) => (
          <Button
            key={sheet}
            compact
            busy={busy}
            aria-label={`${label} as CSV`}
            onClick={() => download(`results.csv?sheet=${sheet}`, `-${sheet}.csv`)}
          >
            {label}
          </Button>
        ))}
      </div>
      <ErrorNotice error={error} />
    </section>
  );
}
