import { Suspense, type ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { ErrorBoundary } from './ui/error-boundary.js';
import { Loading } from './ui/notice.js';
import { DeadEnd, Page } from './ui/page.js';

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
          <Route>
            <DeadEnd title="End of the line">There is no page at this address.</DeadEnd>
          </Route>
        </Switch>
      </Suspense>
    </ErrorBoundary>
  );
}
