import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { View } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { useResource } from '../api/use-resource.js';
import { useSecret } from '../api/use-secret.js';
import { saveSeat, seatPath } from '../seat/seats.js';
import { Button } from '../ui/forms/button.js';
import { Loading } from '../ui/layout/notice.js';
import { DeadEnd, Page } from '../ui/layout/page.js';
import { builtInName } from '../ui/language/from-server.js';

/** Where the host's link to recover a seat leads. */
export function RecoverPage(): ReactNode {
  const [, navigate] = useLocation();
  const [token, setToken] = useSecret('token', 'recovery', 'sessionStorage');
  const { data: view, error } = useResource<View>(token ? '/view' : null, { token });
  if (!token || (error && !error.retryable))
    return <DeadEnd title={t`This link does not work`}>{t`Ask your instructor for a new one.`}</DeadEnd>;

  function take(seat: { playerId: string; token: string }): void {
    saveSeat(seat);
    setToken(undefined);
    navigate(seatPath(seat), { replace: true });
  }

  const name = <bdi>{view?.me.name}</bdi>;
  const session = <bdi>{view && builtInName(view.session.name)}</bdi>;
  return (
    <Page title={t`Recover your seat`} className="narrow">
      {view ? (
        <div className="card stack">
          <h1>
            <Trans>Welcome back, {name}</Trans>
          </h1>
          <p>
            <Trans>Your seat in {session} is as you left it.</Trans>
          </p>
          <Button
            variant="primary"
            onClick={() => take({ playerId: view.me.id, token })}
          >{t`Continue on this device`}</Button>
        </div>
      ) : (
        <Loading error={error} />
      )}
    </Page>
  );
}
