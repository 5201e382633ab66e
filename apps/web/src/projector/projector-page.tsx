import { t } from '@lingui/core/macro';
import type { Debrief, ProjectorView } from '@raildeal/protocol';
import { useEffect, useState, type ReactNode } from 'react';
import { useLive } from '../api/use-live.js';
import { useResource } from '../api/use-resource.js';
import { useSecret } from '../api/use-secret.js';
import { runOf, titleOf } from '../debrief/deck.js';
import { DebriefSlide, type SlideProps } from '../debrief/slide.js';
import { Button } from '../ui/forms/button.js';
import { Loading, OfflineNotice } from '../ui/layout/notice.js';
import { DeadEnd, Page, useTitle } from '../ui/layout/page.js';
import { UnitsContext, unitsOf } from '../ui/text/units.js';
import { useThrottled } from '../ui/browser/use-throttled.js';
import { BASE } from '../ui/browser/base.js';
import { TranslationNote } from '../ui/language/language-switch.js';
import { LobbySlide } from './lobby-slide.js';
import { builtInName } from '../ui/language/from-server.js';
import { useImposedLanguage } from '../ui/language/choice.js';
import './projector.css';

const STEPS: Record<string, number> = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1 };

function ProjectedDebrief({
  view,
  token,
  ...place
}: Pick<SlideProps, 'slide' | 'stage'> & { view: ProjectorView; token: string }): ReactNode {
  const settled = useThrottled(view.settled, 2000);
  const shown = `${view.revealed} ${view.display.hideNames}`;
  const { data, error } = useResource<Debrief>('/projector/debrief', {
    token,
    revision: `${settled} ${view.exclusions} ${view.playerCount} ${shown}`,
  });
  if (!data) return <Loading error={error} />;
  return (
    <DebriefSlide
      {...place}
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
  // A clicker pages this screen alone, until the host next picks a slide.
  const [paged, setPaged] = useState({ from: picked, to: hosts });
  if (paged.from !== picked) setPaged({ from: picked, to: hosts });
  const index = Math.min(paged.to, deck.length - 1);
  const { slide, stage } = deck[index];
  const turn = (step: number): void =>
    setPaged({ from: picked, to: Math.max(0, Math.min(deck.length - 1, index + step)) });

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
        <main>
          {offline && <OfflineNotice />}
          {slide === 'lobby' ? (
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
