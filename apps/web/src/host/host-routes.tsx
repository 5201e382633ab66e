import type { ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { NotFound } from '../ui/layout/page.js';
import { ConsolePage } from './console/console-page.js';
import { HostGate } from '../hosting/host-gate.js';
import { PickPage } from './lms/pick-page.js';
import { SessionListPage } from './session-list-page.js';
import { SettingsPage } from './settings-page.js';
import { NewSessionPage, RunAgainPage } from './new-session-page.js';
import '../hosting/host.css';

export default function HostRoutes(): ReactNode {
  return (
    <HostGate>
      <Switch>
        <Route path="/host">
          <SessionListPage />
        </Route>
        <Route path="/host/new">
          <NewSessionPage />
        </Route>
        <Route path="/host/lms">
          <PickPage />
        </Route>
        <Route path="/host/settings">
          <SettingsPage />
        </Route>
        <Route path="/host/sessions/:id/again">{({ id }) => <RunAgainPage id={id} />}</Route>
        <Route path="/host/sessions/:id/:tab?">
          {({ id, tab }) => <ConsolePage key={id} id={id} tab={tab} />}
        </Route>
        <Route>
          <NotFound />
        </Route>
      </Switch>
    </HostGate>
  );
}
