import { GAME_LIMITS, isNetworkStudy, type OpenStudy, STUDY_LIMITS, type Study } from '@raildeal/protocol';
import { useState, useSyncExternalStore, type ReactNode } from 'react';
import { Link } from 'wouter';
import { send } from '../api/request.js';
import { useResource } from '../api/use-resource.js';
import { useHost } from '../hosting/host-context.js';
import { HostPage } from '../hosting/host-page.js';
import { draftOf } from '../setup/draft.js';
import { SessionForm } from '../setup/session-form.js';
import { Button } from '../ui/forms/button.js';
import { TextField } from '../ui/forms/field.js';
import { Loading, Notice } from '../ui/layout/notice.js';
import { AnyWorkbench } from './any-workbench.js';
import { DialogButton } from './dialog-button.js';
import { Exports } from './saving/exports.js';
import { SaveBadge, SaveProblem } from './saving/save-status.js';
import { Sharing } from './saving/sharing.js';
import { StudySaver } from './saving/study-saver.js';
import { Versions } from './saving/versions.js';
import { asLine } from './words.js';

function RenameForm({ name, onRename }: { name: string; onRename: (name: string) => void }): ReactNode {
  const [text, setText] = useState(name);
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        onRename(asLine(text, STUDY_LIMITS.nameLength) || name);
      }}
    >
      <TextField
        label="Study name"
        required
        maxLength={STUDY_LIMITS.nameLength}
        value={text}
        onChange={setText}
      />
      <Button type="submit" variant="primary">
        Rename it
      </Button>
    </form>
  );
}

function PlayThis({ study: { name, scenario }, home }: { study: Study; home: string }): ReactNode {
  const session = {
    name: asLine(name, GAME_LIMITS.titleLength),
    scenario,
    seating: 'pairs',
    rounds: 4,
    showCosts: false,
    railroadHelp: true,
  } as const;
  return (
    <>
      <Notice>
        A game on this study’s scenario. Players see its demand and truck rate, and whoever plays the railroad
        sees its costs. <Link href={home}>Back to the study</Link>
      </Notice>
      <SessionForm initial={draftOf(session, false)} />
    </>
  );
}

function SavedStudy({ opened, view }: { opened: OpenStudy; view?: string }): ReactNode {
  const { token } = useHost();
  const [saver] = useState(() => StudySaver.of(opened, token));
  const state = useSyncExternalStore(saver.subscribe, () => saver.state);
  const { study } = state;
  const home = `/studies/${opened.id}`;
  return (
    <HostPage title={study.name}>
      <div className="row spread no-print">
        <div className="row study-title">
          <h1>
            <bdi>{study.name}</bdi>
          </h1>
          <SaveBadge {...state} />
        </div>
        <div className="row study-actions">
          <DialogButton label="Rename" title="Rename the study">
            {(close) => (
              <RenameForm
                name={study.name}
                onRename={(name) => {
                  saver.edit({ ...study, name });
                  close();
                }}
              />
            )}
          </DialogButton>
          <DialogButton label="Versions" title="Earlier versions">
            {(close) => <Versions id={opened.id} saver={saver} unsaved={state.unsaved} onRestored={close} />}
          </DialogButton>
          <DialogButton label="Share" title="Share read-only">
            {() => <Sharing id={opened.id} />}
          </DialogButton>
          <DialogButton label="Export" title="Export">
            {() => (
              <Exports
                study={study}
                fetchWorkbook={() => saver.flush().then(() => send(`${home}/export.xlsx`, { token }))}
              />
            )}
          </DialogButton>
          {!isNetworkStudy(study) && (
            <Link href={`${home}/play`} className="button compact">
              Play this
            </Link>
          )}
        </div>
      </div>
      <SaveProblem saver={saver} error={state.error} />
      {view === 'play' && !isNetworkStudy(study) ? (
        <PlayThis {...{ study, home }} />
      ) : (
        <AnyWorkbench {...{ study, home, view }} hostKey={token} onChange={saver.edit} />
      )}
    </HostPage>
  );
}

export function StudyPage({ id, view }: { id: string; view?: string }): ReactNode {
  const { data, error } = useResource<OpenStudy>(`/studies/${encodeURIComponent(id)}`, {
    token: useHost().token,
  });
  if (data) return <SavedStudy opened={data} view={view} />;
  return (
    <HostPage title="Study">
      <h1>Study</h1>
      <Loading error={error} />
    </HostPage>
  );
}
