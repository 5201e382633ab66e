import { t } from '@lingui/core/macro';
import { useEffect, type ReactNode } from 'react';
import { Link } from 'wouter';
import { BASE } from '../browser/base.js';

import { Button } from '../forms/button.js';
import { LanguageSwitch, TranslationNote } from '../language/language-switch.js';

interface PageProps {
  /** For the browser's tab. */
  title: string;
  /** The right-hand side of the masthead. */
  actions?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Raildeal`;
  }, [title]);
}

export function Page({ title, actions, className = '', children }: PageProps): ReactNode {
  useTitle(title);
  useEffect(() => void scrollTo(0, 0), []);
  return (
    <>
      <header className="masthead">
        <div className="row spread">
          <Link href="/" className="brand">
            <img src={`${BASE}/icon.svg`} alt="" width={30} height={30} />
            Raildeal
          </Link>
          {actions}
          <LanguageSwitch />
        </div>
      </header>
      <main className={`stack ${className}`}>
        {children}
        <TranslationNote />
      </main>
    </>
  );
}

/** A page with nothing to show but why, and a way on. */
export function DeadEnd({
  title,
  retry,
  children,
}: {
  title: string;
  retry?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <Page title={title} className="narrow">
      <div className="card stack">
        <h1>{title}</h1>
        <p>{children}</p>
        {retry && <Button variant="primary" onClick={() => location.reload()}>{t`Try again`}</Button>}
        <a href={`${BASE}/`} className={retry ? 'button' : 'button primary'}>{t`Go to the home page`}</a>
      </div>
    </Page>
  );
}

export function NotFound(): ReactNode {
  return <DeadEnd title={t`End of the line`}>{t`There is no page at this address.`}</DeadEnd>;
}
