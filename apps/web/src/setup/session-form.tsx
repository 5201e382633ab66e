import { GAME_LIMITS, type CreatedSession, type Preview } from '@raildeal/protocol';
import { useMemo, useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { request } from '../api/request.js';
import { useAction } from '../api/use-action.js';
import { useResource } from '../api/use-resource.js';
import { faultAt } from '../scenario/check-scenario.js';
import { ScenarioEditor } from '../scenario/scenario-editor.js';
import { Button } from '../ui/forms/button.js';
import { TextField } from '../ui/forms/field.js';
import { formatCount } from '../ui/text/format.js';
import { Loading, Notice } from '../ui/layout/notice.js';
import { UnitsContext, unitsOf } from '../ui/text/units.js';
import { useDebounced } from '../ui/browser/use-debounced.js';
import { useHost } from '../hosting/host-context.js';
import { ClassListEditor } from './class-list.js';
import { faultIn, type Draft } from './draft.js';
import { summaryOf } from './fault-summary.js';
import { ClosingField, RulesEditor } from './rules-editor.js';
import { StagesEditor } from './stages-editor.js';
import { TheoryPreview } from './theory-preview.js';
import { type ClassListState, useClassList } from './use-class-list.js';

const REHEARSAL_PLAYERS = 24;

function Section({
  title,
  summary,
  children,
}: {
  title: string;
  summary: string;
  children: ReactNode;
}): ReactNode {
  return (
    <details className="card fold">
      <summary>
        <h2>{title}</h2>
        <span className="muted small">{summary}</span>
      </summary>
      <div className="stack">{children}</div>
    </details>
  );
}

function rulesSummary({ seating, partners, roles, turnSeconds }: Draft): string {
  const seats =
    seating === 'pairs' ? `Pairs, ${partners} partners, ${roles} roles` : 'Each student against a bot';
  return `${seats}, ${turnSeconds ? `${turnSeconds} seconds a turn` : 'no clock'}`;
}

/** Another `lessonId` starts the form afresh, except for its class list. */
export function SessionForm({ initial, lessonId }: { initial: Draft; lessonId?: string }): ReactNode {
  const classList = useClassList(initial.roster);
  return <Editor key={lessonId} {...{ initial, classList }} />;
}

function Editor({ initial, classList }: { initial: Draft; classList: ClassListState }): ReactNode {
  const { token } = useHost();
  const [, navigate] = useLocation();
  const [draft, setDraft] = useState<Draft>({ ...initial, roster: undefined });
  const { run, busy, error } = useAction();
  const { roster, unsettled } = classList;
  const settled = useDebounced(draft, 250);
  const settledFault = useMemo(() => faultIn(settled), [settled]);
  const preview = useResource<Preview>(settledFault ? null : '/sessions/preview', { token, body: settled });
  const fault = settledFault ?? (preview.stale ? undefined : preview.error);
  const refusal = fault ?? error;
  const editing = { draft, fault, change: (changes: Partial<Draft>) => setDraft({ ...draft, ...changes }) };

  function create(path: string, body: unknown, tab = ''): void {
    if (faultIn(draft)) return;
    run(async () =>
      navigate(`/host/sessions/${(await request<CreatedSession>(path, { token, body })).id}${tab}`),
    );
  }

  return (
    <UnitsContext value={unitsOf(draft.scenario)}>
      <div className="with-aside">
        <div className="stack">
          <div className="card stack">
            <TextField
              label="Session name"
              maxLength={GAME_LIMITS.titleLength}
              value={draft.name ?? ''}
              error={faultAt(fault, 'name')}
              onChange={(name) => editing.change({ name: name || undefined })}
            />
            <ClosingField {...editing} />

            <p className="muted small">
              It is ready as it is, for any number of students. Open a part below to change it. A rehearsal
              plays it with {REHEARSAL_PLAYERS} simulated students, who learn by trial, to show you the
              debrief before the day.
            </p>
          </div>
          <div className="card stack tight create-bar">
            <div className="row">
              <Button
                variant="primary"
                busy={busy || unsettled}
                onClick={() => create('/sessions', { ...draft, roster })}
              >
                Create session
              </Button>
              <Button
                busy={busy}
                onClick={() =>
                  create('/sessions/rehearsal', { session: draft, players: REHEARSAL_PLAYERS }, '/debrief')
                }
              >
                Rehearse with bots
              </Button>
            </div>
            {refusal && <Notice tone="bad">{summaryOf(refusal)}</Notice>}
            {unsettled && !roster && (
              <p className="muted small">
                {classList.error
                  ? 'The class list cannot be read. Mend it or clear it.'
                  : 'Reading the class list…'}
              </p>
            )}
          </div>
          <Section
            title="Class list"
            summary={
              roster
                ? `Only the ${roster.length} on your list can join`
                : 'Optional. Without one, anyone with the code can join'
            }
          >
            <ClassListEditor {...classList} />
          </Section>
          <Section
            title="Stages"
            summary={draft.stages
              .map(({ name, rounds }) => `${name} (${formatCount(rounds, 'round')})`)
              .join(', ')}
          >
            <StagesEditor {...editing} />
          </Section>
          <Section title="Players, clock and bots" summary={rulesSummary(draft)}>
            <RulesEditor {...editing} />
          </Section>
          <Section title="Scenario" summary="Demand, tanks, trucks, costs and the prices allowed">
            <ScenarioEditor value={draft.scenario} onChange={(scenario) => editing.change({ scenario })} />
          </Section>
        </div>
        <section
          className="card stack tight pinned"
          aria-label="What theory predicts"
          aria-busy={preview.stale && !fault}
        >
          {fault ? (
            <p className="muted">The theory returns here once the session is valid.</p>
          ) : preview.data ? (
            <TheoryPreview {...preview.data} />
          ) : (
            <Loading />
          )}
        </section>
      </div>
    </UnitsContext>
  );
}
