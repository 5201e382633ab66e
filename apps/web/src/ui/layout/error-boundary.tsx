import { t } from '@lingui/core/macro';
import { Component, type ReactNode } from 'react';
import { Button } from '../forms/button.js';
import { Page } from './page.js';

/** Catches a page that breaks, or whose code could not be fetched. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <Page title={t`Something went wrong`} className="narrow">
        <div className="card stack">
          <h1>{t`This page could not be shown`}</h1>
          <p>{t`Everything that was sent is safe on the server. Check your connection, then reload.`}</p>
          <Button variant="primary" onClick={() => location.reload()}>{t`Reload`}</Button>
        </div>
      </Page>
    );
  }
}
