import { t } from '@lingui/core/macro';
import type { Debrief, StageDebrief } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { StackedBars } from '../charts/stacked-bars.js';
import { formatAmount, formatNumber, formatPercent } from '../ui/text/format.js';
import type { Tone } from '../ui/styles/tone.js';
import { type Units, useUnits } from '../ui/text/units.js';
import { builtInName } from '../ui/language/from-server.js';
import { mostInWords } from './lesson-point.js';

export const splitParts = (): { label: string; tone: Tone; faint?: boolean }[] => [
  { label: t`Railroad’s profit`, tone: 'railroad' },
  { label: t`Shipper’s saving`, tone: 'shipper' },
  { label: t`Lost: nobody got it`, tone: 'lost', faint: true },
];

/** Both sides' gains and what is left over, as shares of the first best. Null is no deal. */
export function sharesOf(
  gains: { railroadProfit: number; shipperSaving: number } | null,
  surplus: number,
): number[] {
  const [railroad, shipper] = gains
    ? [gains.railroadProfit / surplus, gains.shipperSaving / surplus]
    : [0, 0];
  return [railroad, shipper, Math.max(0, 1 - railroad - shipper)];
}

function splitInWords(played: StageDebrief[], { money }: Units): string {
  const [first, last] = [played[0], played[played.length - 1]];
  const [profit, saving] = [last.railroadProfit ?? 0, last.shipperSaving];
  if (first === last)
    return t`The average railroad made ${money(profit)} a day, and its shipper ${formatAmount(saving)}`;
  const [profitBefore, savingBefore] = [first.railroadProfit ?? 0, first.shipperSaving].map(formatAmount);
  return t`Railroads went from ${profitBefore} to ${money(profit)} a day, and shippers from ${savingBefore} to ${formatAmount(saving)}`;
}

/** The size of the gain and its split, stage by stage. What was lost shows once the theory does. */
export function SplitChart({
  debrief: { stages, theory },
  download,
}: {
  debrief: Debrief;
  download?: string;
}): ReactNode {
  const units = useUnits();
  const played = stages.filter(({ tables }) => tables.length > 0);
  const best = theory && theory.firstBest.surplus > 0 ? theory.firstBest : undefined;
  const large = (best?.surplus ?? played[0].shipperSaving) >= 100;
  return (
    <StackedBars
      title={splitInWords(played, units)}
      subtitle={best && theory && mostInWords(theory, units)}
      download={download}
      axisLabel={t`A pair’s gain, ${units.perDay}`}
      parts={splitParts().slice(0, best ? 3 : 2)}
      rows={played.map(({ name, efficiency, railroadProfit = 0, shipperSaving }) => ({
        label: best
          ? t`${builtInName(name)}: ${formatPercent(efficiency ?? 0)} of the possible gain`
          : builtInName(name),
        values: [
          railroadProfit,
          shipperSaving,
          ...(best ? [Math.max(0, best.surplus - railroadProfit - shipperSaving)] : []),
        ],
      }))}
      format={(amount) => (large ? formatNumber(amount) : formatAmount(amount))}
    />
  );
}
