import { msg, t } from '@lingui/core/macro';
import type { About } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { useResource } from '../api/use-resource.js';
import { usePractice } from '../seat/use-practice.js';
import { ErrorNotice } from '../ui/layout/notice.js';
import { Locomotive, TankWagon } from '../ui/railway/rolling-stock.js';

const SIDES = [
  {
    role: 'railroad',
    title: msg`Play the railroad`,
    task: msg`Set the prices, and earn all you can.`,
    picture: <Locomotive />,
  },
  {
    role: 'shipper',
    title: msg`Play the shipper`,
    task: msg`Reserve the wagons, and beat the trucks.`,
    picture: <TankWagon x={8} load={0.65} />,
  },
] as const;

export function PracticeForm(): ReactNode {
  const about = useResource<About>('/about');
  const { start, busy, error } = usePractice();

  if (about.data?.practice === false) return <p>{t`The host has turned practice off on this server.`}</p>;
  return (
    <>
      {SIDES.map(({ role, title, task, picture }) => (
        <button
          key={role}
          type="button"
          className={`side tone-${role}`}
          aria-disabled={busy}
          onClick={() => start(role)}
        >
          <svg viewBox="0 0 80 36" aria-hidden>
            {picture}
          </svg>
          <span>
            <strong>{t(title)}</strong> {t(task)}
          </span>
        </button>
      ))}
      <ErrorNotice error={error} />
    </>
  );
}
