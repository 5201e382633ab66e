import { msg, t } from '@lingui/core/macro';
import type { Losses } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import type { ChartCaption } from '../charts/chart.js';
import { StackedBars } from '../charts/stacked-bars.js';
import { formatAmount } from '../ui/text/format.js';
import { useUnits } from '../ui/text/units.js';

const CAUSES = [
  {
    key: 'noDeal',
    label: msg`No deal`,
    tone: 'truck',
    finding: msg`The largest loss came from failing to agree`,
  },
  {
    key: 'terms',
    label: msg`The contract’s terms`,
    tone: 'railroad',
    finding: msg`The largest loss came from the contracts’ terms`,
  },
  {
    key: 'choice',
    label: msg`The shipper’s choice`,
    tone: 'shipper',
    finding: msg`The largest loss came from the shipper’s choice`,
  },
] as const;

interface LossesChartProps extends Partial<ChartCaption> {
  rows: { label: string; losses: Losses }[];
}

/** Surplus lost against the first best, by cause. */
export function LossesChart({ rows, ...caption }: LossesChartProps): ReactNode {
  const units = useUnits();
  const totals = CAUSES.map(({ key }) => rows.reduce((sum, { losses }) => sum + losses[key], 0));
  const worst = Math.max(...totals);
  const helped = rows.some(({ losses }) => losses.choice < -1e-6);
  return (
    <StackedBars
      title={worst > 1e-6 ? t(CAUSES[totals.indexOf(worst)].finding) : t`No surplus was lost`}
      subtitle={
        helped
          ? t`What a pair could have gained, and did not. Left of zero, a shipper’s slip happened to add surplus.`
          : t`What a pair could have gained, and did not.`
      }
      {...caption}
      axisLabel={t`Surplus lost, ${units.perDay}`}
      parts={CAUSES.map(({ label, tone }) => ({ label: t(label), tone }))}
      rows={rows.map(({ label, losses }) => ({
        label: t`${label}: ${formatAmount(losses.total)} lost`,
        values: CAUSES.map(({ key }) => losses[key]),
      }))}
      format={formatAmount}
    />
  );
}
