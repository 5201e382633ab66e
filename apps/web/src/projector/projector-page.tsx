import { t } from '@lingui/core/macro';
import type { Debrief, ProjectorView } from '@raildeal/protocol';
import { useEffect, useState, type ReactNode } from 'react';
import { useLive } from '../api/use-live.js';
import { useResource } from '../api/use-resource.js';
import { useSecret } from '../api/use-secret.js';
import { type Place, runOf, titleOf } from '../debrief/deck.js';
import { DebriefSlide } from '../debrief/slide.js';
import { Button } from '../ui/forms/button.js';
import { Loading, OfflineNotice } from '../ui/layout/notice.js';
import { DeadEnd, Page, useTitle } from '../ui/layout/page.js';
import { UnitsContext, unitsOf } from '../ui/text/units.js';
import { useThrottled } from '../ui/browser/use-throttled.js';
import { BASE } from '../ui/browser/base.js';
import { TranslationNote } from '../ui/language/language-switch.js';
import { LobbySlide, Terminus } from './lobby-slide.js';
import { builtInName } from '../ui/language/from-server.js';
import { useImposedLanguage } from '../ui/language/choice.js';
import './projector.css';

/** Up to this many, a bar for each stage leaves room for larger type. */
const FEW_STAGES = 2;
const STEPS: Record<string, number> = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1 };

/** It is there from the end of play, so that the figures have come before the first slide is asked for. */
function ProjectedDebrief({
  view,
  token,
  slide,
  stage,
}: Place & { view: ProjectorView; token: string }): ReactNode {
  const settled = useThrottled(view.settled, 2000);
  const shown = `${view.revealed} ${view.display.hideNames}`;
  const { data, error } = useResource<Debrief>('/projector/debrief', {
    token,
    revision: `${settled} ${view.exclusions} ${view.playerCount} ${shown}`,
  });
  if (slide === 'lobby') return <Terminus />;
  if (!data) return <Loading error={error} />;
  return (
    <DebriefSlide
      {...{ slide, stage }}
      debrief={data}
      focus={view.display.focus}
      source={{ path: '/projector', token, revision: shown }}
      audience="projector"
      aliased={view.display.hideNames}
    />
  );
}

function Screen({
  view,
  token,
  offline,
}: {
  view: ProjectorView;
  token: string;
  offline: boolean;
}): ReactNode {
  const { places: deck, index: hosts } = runOf(view);
  const picked = `${view.display.slide} ${view.display.stage}`;
  // A clicker pages this screen alone, until the host next picks a slide. It counts from the host's slide, whose
  // place in the deck changes when a stage begins.
  const [paged, setPaged] = useState({ from: picked, by: 0 });
  if (paged.from !== picked) setPaged({ from: picked, by: 0 });
  const within = (index: number): number => Math.max(0, Math.min(deck.length - 1, index));
  const index = within(hosts + paged.by);
  const { slide, stage } = deck[index];
  const turn = (step: number): void => setPaged({ from: picked, by: within(index + step) - hosts });

  useTitle(builtInName(view.name));
  useImposedLanguage(view.display.language);
  useEffect(() => {
    const press = ({ key }: KeyboardEvent): void => void (key in STEPS && turn(STEPS[key]));
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  });

  return (
    <UnitsContext value={unitsOf(view)}>
      <div className="projector">
        <header>
          <img src={`${BASE}/icon.svg`} alt="" />
          <h1>{slide === 'lobby' ? builtInName(view.name) : titleOf(deck[index], view)}</h1>
          {view.rehearsal && <span>{t`Rehearsal with bots`}</span>}
          {view.settled > 0 && (
            <nav className="row" aria-label={t`Slides`}>
              <Button variant="quiet" aria-label={t`Previous slide`} onClick={() => turn(-1)}>
                ‹
              </Button>
              {index + 1} / {deck.length}
              <Button variant="quiet" aria-label={t`Next slide`} onClick={() => turn(1)}>
                ›
              </Button>
            </nav>
          )}
        </header>
        <main data-slide={slide} className={view.stages.length <= FEW_STAGES ? 'few-stages' : undefined}>
          {offline && <OfflineNotice />}
          {slide === 'lobby' && view.status !== 'finished' ? (
            <LobbySlide view={view} />
          ) : (
            <ProjectedDebrief {...{ view, token, slide, stage }} />
          )}
        </main>
        <TranslationNote />
      </div>
    </UnitsContext>
  );
}

function LinkedProjector({ token }: { token: string }): ReactNode {
  const { view, offline, dismissal } = useLive('projector', token);
  if (dismissal)
    return (
      <DeadEnd
        title={t`This link no longer works`}
      >{t`The host can make a new one from the session’s console.`}</DeadEnd>
    );
  if (view) return <Screen {...{ view, token, offline }} />;
  return (
    <Page title={t`Projector`}>
      {offline && <OfflineNotice />}
      <Loading />
    </Page>
  );
}

export default function ProjectorPage(): ReactNode {
  const [token] = useSecret('token', 'projector', 'sessionStorage');
  if (token) return <LinkedProjector key={token} token={token} />;
  return (
    <DeadEnd title={t`No session to show`}>{t`Open the projector link from a session’s console.`}</DeadEnd>
  );
}
