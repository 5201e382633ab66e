import { t } from '@lingui/core/macro';
import type { View } from '@raildeal/protocol';
import { useEffect, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { useResource } from '../api/use-resource.js';
import { useSecret } from '../api/use-secret.js';
import { saveSeat, seatPath } from '../seat/seats.js';
import { Loading } from '../ui/layout/notice.js';
import { DeadEnd, Page } from '../ui/layout/page.js';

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

  if (!token || (error && !error.retryable))
    return <DeadEnd title={t`This link does not work`}>{t`Open this from your course page.`}</DeadEnd>;
  return (
    <Page title={t`Finding your seat`} className="narrow">
      <Loading error={error} />
    </Page>
  );
}
