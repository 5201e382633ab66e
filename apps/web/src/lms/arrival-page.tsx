import type { View } from '@raildeal/protocol';
import { useEffect, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { useResource } from '../api/use-resource.js';
import { useSecret } from '../api/use-secret.js';
import { saveSeat, seatPath } from '../seat/seats.js';
import { Loading } from '../ui/layout/notice.js';
import { NotFound, Page } from '../ui/layout/page.js';

/** Where a student's launch from an LMS lands, on the way to their seat. */
export function ArrivalPage(): ReactNode {
  const [, navigate] = useLocation();
  const [token, setToken] = useSecret('token', 'arrival', 'sessionStorage');
  const { data: view, error } = useResource<View>(token ? '/view' : null, { token });

  useEffect(() => {
    if (!view || !token) return;
    const seat = { playerId: view.me.id, token };
    saveSeat(seat);
    setToken(undefined);
    navigate(seatPath(seat), { replace: true });
  }, [view, token, setToken, navigate]);

  if (!token) return <NotFound />;
  return (
    <Page title="LMS" className="narrow">
      <Loading error={error} />
    </Page>
  );
}
