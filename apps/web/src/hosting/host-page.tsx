import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { Page } from '../ui/layout/page.js';

const SECTIONS = { '/host/settings': 'Settings', '/studies': 'Studies', '/host': 'Sessions' };

/** A page under the host's navigation. It brings its own `h1`. */
export function HostPage({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const [location] = useLocation();
  const current = Object.keys(SECTIONS).find((path) => location.startsWith(path));
  const links = Object.entries(SECTIONS)
    .reverse()
    .map(([path, name]) => (
      <Link key={path} href={path} aria-current={path === current ? 'page' : undefined}>
        {name}
      </Link>
    ));
  return (
    <Page
      title={title}
      actions={
        <nav className="row" aria-label="Host">
          {links}
        </nav>
      }
    >
      {children}
    </Page>
  );
}
