import type { Debrief } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { StackedBars } from '../charts/stacked-bars.js';
import { formatAmount, formatCount, formatPercent } from '../ui/format.js';
import { useUnits } from '../ui/units.js';

/** A slide has room for a bar of theory under the bars of this many stages. */
const MOST_PAIRS = 4;

export const SPLIT_PARTS = [
  { label: 'Railroad’s profit', tone: 'railroad' },
  { label: 'Shipper’s saving', tone: 'shipper' },
  { label: 'Lost', tone: 'lost', faint: true },
] as const;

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

/** Efficiency and the split, stage by stage. Until the theory is revealed, it shows the money alone. */
export function SplitChart({
  debrief: { stages, theory },
  download,
}: {
  debrief: Debrief;
  download?: string;
}): ReactNode {
  const units = useUnits();
  const played = stages
    .filter(({ tables }) => tables.length > 0)
    .map((stage) => ({ ...stage, railroadProfit: stage.railroadProfit ?? 0 }));
  const best = played.reduce((a, b) =>
    b.railroadProfit + b.shipperSaving > a.railroadProfit + a.shipperSaving ? b : a,
  );
  if (!theory || theory.firstBest.surplus <= 0) {
    return (
      <StackedBars
        title={`A table gained ${units.money(best.railroadProfit + best.shipperSaving)} a day${played.length > 1 ? ` in the best stage, “${best.name}”` : ' on average'}`}
        download={download}
        axisLabel={`Average gain, ${units.perDay}`}
        parts={SPLIT_PARTS.slice(0, 2)}
        rows={played.map(({ name, railroadProfit, shipperSaving }) => ({
          label: name,
          values: [railroadProfit, shipperSaving],
        }))}
        format={formatAmount}
      />
    );
  }
  const { surplus, bogies } = theory.firstBest;
  const reached = formatPercent(best.efficiency ?? 0);
  return (
    <StackedBars
      title={
        played.length > 1
          ? `Efficiency was highest in “${best.name}”, at ${reached}`
          : `The class captured ${reached} of the possible surplus`
      }
      subtitle={`The first best is ${formatCount(bogies, 'bogie')} and ${units.money(surplus)} a day. Theory is the railroad’s best single offer.`}
      download={download}
      axisLabel="Share of the first-best surplus"
      parts={[...SPLIT_PARTS]}
      rows={played.flatMap((stage) => {
        const { optimal } = theory.stages[stage.index];
        const label = `${stage.name}: ${formatPercent(stage.efficiency ?? 0)} efficient`;
        const predicted = formatPercent(optimal?.efficiency ?? 0);
        const values = sharesOf(stage, surplus);
        return played.length > MOST_PAIRS
          ? [{ label: `${label}, against ${predicted} in theory`, values }]
          : [
              { label, values },
              { label: `Theory: ${predicted}`, values: sharesOf(optimal, surplus), slim: true },
            ];
      })}
      format={(share) => formatPercent(share)}
      formatTick={formatPercent}
    />
  );
}
