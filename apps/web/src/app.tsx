import { i18n } from '@lingui/core';
import { t } from '@lingui/core/macro';
import { I18nProvider } from '@lingui/react';
import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { Route, Switch, useLocation } from 'wouter';
import { HomePage } from './home/home-page.js';
import { JoinPage } from './home/join-page.js';
import { RecoverPage } from './home/recover-page.js';
import { ArrivalPage } from './lms/arrival-page.js';
import { PlayPage } from './play/play-page.js';
import { withAllMessages } from './ui/language/catalogues.js';
import { LanguageContext, useLanguageChoice } from './ui/language/choice.js';
import { ErrorBoundary } from './ui/layout/error-boundary.js';
import { Loading } from './ui/layout/notice.js';
import { NotFound, Page } from './ui/layout/page.js';

const HostRoutes = lazy(withAllMessages(() => import('./host/host-routes.js')));
const ProjectorPage = lazy(withAllMessages(() => import('./projector/projector-page.js')));
const StudyRoutes = lazy(withAllMessages(() => import('./studies/study-routes.js')));
const OfferPage = lazy(withAllMessages(() => import('./studies/present/offer-page.js')));
const SharedPage = lazy(withAllMessages(() => import('./studies/shared-page.js')));

/** The host's and the analyst's pages. */
const ENGLISH_ONLY = /^\/(host|studies|shared|offer)(\/|$)/;

function Pages(): ReactNode {
  return (
    <ErrorBoundary>
      <Suspense
        fallback={
          <Page title={t`Loading`}>
            <Loading />
          </Page>
        }
      >
        <Switch>
          <Route path="/">
            <HomePage />
          </Route>
          <Route path="/join/:code?">{({ code }) => <JoinPage code={code} />}</Route>
          <Route path="/play/:playerId">
            {({ playerId }) => <PlayPage key={playerId} playerId={playerId} />}
          </Route>
          <Route path="/recover">
            <RecoverPage />
          </Route>
          <Route path="/lms">
            <ArrivalPage />
          </Route>
          <Route path="/host/*?">
            <HostRoutes />
          </Route>
          <Route path="/studies/*?">
            <StudyRoutes />
          </Route>
          <Route path="/shared/:view?">{({ view }) => <SharedPage view={view} />}</Route>
          <Route path="/offer">
            <OfferPage />
          </Route>
          <Route path="/projector">
            <ProjectorPage />
          </Route>
          <Route>
            <NotFound />
          </Route>
        </Switch>
      </Suspense>
    </ErrorBoundary>
  );
}

export function App(): ReactNode {
  const [path] = useLocation();
  const choice = useLanguageChoice(ENGLISH_ONLY.test(path));
  // With no catalogue, only index.html has words to say so.
  const wordless = !choice.shown && choice.failed;
  useEffect(
    () => void document.getElementById('not-loaded')?.toggleAttribute('hidden', !wordless),
    [wordless],
  );
  if (!choice.shown) return null;
  return (
    <I18nProvider i18n={i18n}>
      <LanguageContext value={choice}>
        <Pages />
      </LanguageContext>
    </I18nProvider>
  );
}
