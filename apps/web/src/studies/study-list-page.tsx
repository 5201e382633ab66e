import { SAMPLE_NETWORK } from '@raildeal/model';
import type { NetworkStudyInput, SavedStudy, StudyInput, StudyList } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { request, type RequestOptions } from '../api/request.js';
import { useAction } from '../api/use-action.js';
import { useResource } from '../api/use-resource.js';
import { useHost } from '../hosting/host-context.js';
import { HostPage } from '../hosting/host-page.js';
import { Button } from '../ui/forms/button.js';
import { ConfirmButton } from '../ui/layout/dialog.js';
import { TextField } from '../ui/forms/field.js';
import { formatTime } from '../ui/text/format.js';
import { Badge, ErrorNotice, Loading, Waiting } from '../ui/layout/notice.js';
import { FileButton } from './file-button.js';
import { draftsOf } from './saving/drafts.js';
import { glanceOf } from './saving/glance.js';
import { StudySaver } from './saving/study-saver.js';
import { UNTITLED } from './words.js';

const STUDIES_SHOWN = 50;
const SEARCH_FROM = 8;
const BLANK: StudyInput = {
  name: UNTITLED,
  scenario: 'thai-diesel-both',
  contract: { fee: 1000, rate: 0.3169 },
  followsQuote: true,
};
const EXAMPLE: StudyInput = {
  ...BLANK,
  name: 'Thai diesel example',
  notes:
    'The route is from Amaruchkul’s paper. The costs of 1,500 a bogie and 6,000 a tank are illustrative.',
};
const { name: sampleName = '', ...sampleNetwork } = SAMPLE_NETWORK;
const NETWORK: NetworkStudyInput = {
  kind: 'network',
  name: sampleName,
  notes: 'Every figure of the sample network is illustrative.',
  network: sampleNetwork,
};

interface StudiesProps extends StudyList {
  onDuplicate: (id: string) => void;
  onDelete: (id: string) => void;
}

function Studies({ studies, onDuplicate, onDelete }: StudiesProps): ReactNode {
  const [search, setSearch] = useState('');
  const found = studies.filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase()));
  return (
    <>
      {(studies.length >= SEARCH_FROM || search) && (
        <TextField
          label="Find by name"
          type="search"
          value={search}
          onChange={setSearch}
          hint={`Showing ${Math.min(found.length, STUDIES_SHOWN)} of ${studies.length}.`}
        />
      )}
      <ul className="plain-list departures">
        {found.slice(0, STUDIES_SHOWN).map((study) => (
          <li key={study.id}>
            <div>
              <Link href={`/studies/${study.id}`}>
                <bdi>{study.name}</bdi>
              </Link>
              <p className="muted small">
                {formatTime(study.savedAt)} · {glanceOf(study)}
              </p>
            </div>
            {draftsOf(study.id).length > 0 && <Badge tone="warn">Has unsaved edits</Badge>}
            {study.links > 0 && <Badge tone="railroad">Shared</Badge>}
            <span className="row">
              <Button compact onClick={() => onDuplicate(study.id)}>
                Duplicate
              </Button>
              <ConfirmButton
                compact
                label="Delete"
                question={`Delete “${study.name}”?`}
                confirm="Delete the study"
                onConfirm={() => onDelete(study.id)}
              >
                Its earlier versions go too, and its links stop working. This cannot be undone.
              </ConfirmButton>
            </span>
          </li>
        ))}
      </ul>
    </>
  );
}

export function StudyListPage(): ReactNode {
  const { token } = useHost();
  const [, navigate] = useLocation();
  const { data, error, reload } = useResource<StudyList>('/studies', { token });
  const action = useAction();
  const create = (body: StudyInput | NetworkStudyInput | File, view: string): void =>
    action.run(async () =>
      navigate(`/studies/${(await request<SavedStudy>('/studies', { token, body })).id}/${view}`),
    );
  const call = (method: RequestOptions['method'], path: string): Promise<void> =>
    request(`/studies/${path}`, { method, token }).then(reload);
  const remove = async (id: string): Promise<void> => {
    await call('DELETE', id);
    StudySaver.forget(id);
  };
  return (
    <HostPage title="Studies">
      <div className="row spread">
        <h1>Studies</h1>
        <div className="row">
          <FileButton
            busy={action.busy}
            accept=".json,application/json"
            onFile={(file) => create(file, 'price')}
          >
            Import JSON
          </FileButton>
          <Button busy={action.busy} onClick={() => create(NETWORK, 'price')}>
            New network
          </Button>
          <Button variant="primary" busy={action.busy} onClick={() => create(BLANK, 'demand')}>
            New study
          </Button>
        </div>
      </div>
      <ErrorNotice error={action.error} />
      <div className="card stack">
        {!data && <Loading error={error} />}
        {data?.studies.length === 0 && (
          <Waiting>
            <h2>From last year’s volumes to a price you can defend</h2>
            <ol className="stations study-steps">
              <li>Drop in a spreadsheet of daily volumes, or try the sample.</li>
              <li>See what to charge, and what the shipper will do.</li>
              <li>Find out what it costs if you are wrong, and print one page.</li>
            </ol>
            <div className="row study-starts">
              <Button variant="primary" busy={action.busy} onClick={() => create(BLANK, 'demand')}>
                Start from a file
              </Button>
              <Button busy={action.busy} onClick={() => create(EXAMPLE, 'price')}>
                Open an example
              </Button>
            </div>
          </Waiting>
        )}
        {data && data.studies.length > 0 && (
          <Studies
            {...data}
            onDuplicate={(id) => action.run(() => call('POST', `${id}/duplicate`))}
            onDelete={(id) => action.run(() => remove(id))}
          />
        )}
      </div>
    </HostPage>
  );
}
