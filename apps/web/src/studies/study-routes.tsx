import type { ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { HostGate } from '../hosting/host-gate.js';
import { NotFound } from '../ui/layout/page.js';
import { StudyListPage } from './study-list-page.js';
import { StudyPage } from './study-page.js';

export default function StudyRoutes(): ReactNode {
  return (
    <HostGate>
      <Switch>
        <Route path="/studies">
          <StudyListPage />
        </Route>
        <Route path="/studies/:id/:view?">
          {({ id, view }) => <StudyPage key={id} id={id} view={view} />}
        </Route>
        <Route>
          <NotFound />
        </Route>
      </Switch>
    </HostGate>
  );
}
