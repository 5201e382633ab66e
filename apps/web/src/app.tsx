import { lazy, Suspense, type ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { HomePage } from './home/home-page.js';
import { JoinPage } from './home/join-page.js';
import { RecoverPage } from './home/recover-page.js';
import { ArrivalPage } from './lms/arrival-page.js';
import { PlayPage } from './play/play-page.js';
import { ErrorBoundary } from './ui/layout/error-boundary.js';
import { Loading } from './ui/layout/notice.js';
import { NotFound, Page } from './ui/layout/page.js';

const HostRoutes = lazy(() => import('./host/host-routes.js'));
const ProjectorPage = lazy(() => import('./projector/projector-page.js'));
const StudyRoutes = lazy(() => import('./studies/study-routes.js'));
const OfferPage = lazy(() => import('./studies/present/offer-page.js'));
const SharedPage = lazy(() => import('./studies/shared-page.js'));

export function App(): ReactNode {
  return (
    <ErrorBoundary>
      <Suspense
        fallback={
          <Page title="Loading">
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
