import { useState, type ReactNode } from 'react';
import { checkScenario } from '../scenario/check-scenario.js';
import { ScenarioEditor } from '../scenario/scenario-editor.js';
import { Notice } from '../ui/layout/notice.js';
import { useBench } from './bench.js';
import { NotesField } from './checked-fields.js';

export function ScenarioView(): ReactNode {
  const { study, edit } = useBench();
  // The editor keeps its own copy, which may be unfinished or have spaces that saving would trim.
  const [typed, setTyped] = useState({ draft: study.scenario, over: study.scenario });
  const draft = typed.over === study.scenario ? typed.draft : study.scenario;
  return (
    <div className="with-aside narrow-aside">
      <section className="card stack" aria-label="Scenario">
        {checkScenario(draft).fault && (
          <div className="pinned-notice">
            <Notice tone="warn">
              A figure needs mending. Until then, the study keeps the last scenario that was whole.
            </Notice>
          </div>
        )}
        <ScenarioEditor
          value={draft}
          onChange={(next) => {
            const { scenario } = checkScenario(next);
            if (scenario) edit({ scenario });
            setTyped({ draft: next, over: scenario ?? study.scenario });
          }}
        />
      </section>
      <section className="card stack" aria-label="About the study">
        <h2>About the study</h2>
        <NotesField
          label="Notes, for the summary"
          value={study.notes}
          onChange={(notes) => edit({ notes })}
        />
      </section>
    </div>
  );
}
