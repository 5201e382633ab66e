import type { AnyStudy, OpenStudy } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { send } from '../api/request.js';
import { useResource } from '../api/use-resource.js';
import { useSecret } from '../api/use-secret.js';
import { Button } from '../ui/forms/button.js';
import { Badge, Loading, Notice } from '../ui/layout/notice.js';
import { DeadEnd, Page } from '../ui/layout/page.js';
import { AnyWorkbench } from './any-workbench.js';
import { DialogButton } from './dialog-button.js';
import { Exports } from './saving/exports.js';

function SharedStudy({ saved, token, view }: { saved: AnyStudy; token: string; view?: string }): ReactNode {
  const [explored, setExplored] = useState<AnyStudy>();
  const study = explored ?? saved;
  return (
    <Page title={study.name}>
      <div className="row spread no-print">
        <div className="row study-title">
          <h1>
            <bdi>{study.name}</bdi>
          </h1>
          <Badge>Read-only</Badge>
        </div>
        <div className="row">
          <Button compact busy={!explored} onClick={() => setExplored(undefined)}>
            Back to what was shared
          </Button>
          <DialogButton label="Export" title="Export">
            {() => <Exports study={study} fetchWorkbook={() => send('/shared/export.xlsx', { token })} />}
          </DialogButton>
        </div>
      </div>
      <div className="no-print">
        <Notice tone={explored ? 'warn' : 'railroad'}>
          {explored
            ? 'You have changed some figures. That is not saved, and nobody else sees it.'
            : 'Move anything you like. Nothing you change here is saved or seen by others.'}
        </Notice>
      </div>
      <AnyWorkbench study={study} home="/shared" view={view} onChange={setExplored} />
    </Page>
  );
}

export default function SharedPage({ view }: { view?: string }): ReactNode {
  const [token] = useSecret('link', 'study-link', 'sessionStorage');
  const { data, error } = useResource<OpenStudy>(token ? '/shared' : null, { token });
  if (!token || error?.code === 'unauthorized' || error?.code === 'forbidden') {
    return (
      <DeadEnd title="This link does not open a study">
        It may be incomplete, or it may have been revoked. Ask whoever shared it for a new one.
      </DeadEnd>
    );
  }
  if (data) return <SharedStudy key={token} saved={data.study} {...{ token, view }} />;
  return (
    <Page title="Shared study">
      <Loading error={error} />
    </Page>
  );
}
