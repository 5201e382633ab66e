import type { Losses } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import type { ChartCaption } from '../charts/chart.js';
import { StackedBars } from '../charts/stacked-bars.js';
import { formatAmount } from '../ui/text/format.js';
import { useUnits } from '../ui/text/units.js';

const CAUSES = [
  { key: 'noDeal', label: 'No deal', tone: 'truck', phrase: 'failing to agree' },
  { key: 'terms', label: 'The contract’s terms', tone: 'railroad', phrase: 'the contracts’ terms' },
  { key: 'choice', label: 'The shipper’s choice', tone: 'shipper', phrase: 'the shipper’s choice' },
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
      title={
        worst > 1e-6
          ? `The largest loss came from ${CAUSES[totals.indexOf(worst)].phrase}`
          : 'No surplus was lost'
      }
      subtitle={`Surplus lost against the first best.${helped ? ' Left of zero, a shipper’s slip happened to add surplus.' : ''}`}
      {...caption}
      axisLabel={`Surplus lost, ${units.perDay}`}
      parts={[...CAUSES]}
      rows={rows.map(({ label, losses }) => ({
        label: `${label}: ${formatAmount(losses.total)} lost`,
        values: CAUSES.map(({ key }) => losses[key]),
      }))}
      format={formatAmount}
    />
  );
}
