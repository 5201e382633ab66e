import type { Debrief } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { StackedBars } from '../charts/stacked-bars.js';
import { formatAmount, formatPercent } from '../ui/format.js';
import { useUnits } from '../ui/units.js';

/** A slide has room for a bar of theory under the bars of this many stages. */
const MOST_PAIRS = 4;

export const SPLIT_PARTS = [
  { label: 'Railroad’s profit', tone: 'railroad' },
  { label: 'Shipper’s saving', tone: 'shipper' },
  { label: 'Lost: nobody got it', tone: 'lost', faint: true },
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

/** The size of the gain and its split, stage by stage. Until the theory is revealed, it shows the money alone. */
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
  const [profit, saving] = (['railroadProfit', 'shipperSaving'] as const).map((side) =>
    played.reduce((sum, stage) => sum + stage[side] * stage.tables.length, 0),
  );
  const title =
    profit > 0 && saving >= 0
      ? `Railroads took ${formatPercent(profit / (profit + saving))} of the gain, and shippers ${formatPercent(saving / (profit + saving))}`
      : 'At least one side did no better than with no deal';
  if (!theory || theory.firstBest.surplus <= 0) {
    return (
      <StackedBars
        title={title}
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
  const inMoney = (gains: Parameters<typeof sharesOf>[0]): number[] =>
    sharesOf(gains, surplus).map((share) => share * surplus);
  return (
    <StackedBars
      title={title}
      subtitle={`The most a table can gain is ${units.money(surplus)} a day, with ${units.wagonCount(bogies)}. Theory is the railroad’s best single offer.`}
      download={download}
      axisLabel={`A table’s gain, ${units.perDay}`}
      parts={[...SPLIT_PARTS]}
      rows={played.flatMap((stage) => {
        const { optimal } = theory.stages[stage.index];
        const label = `${stage.name}: ${formatPercent(stage.efficiency ?? 0)} of the possible gain`;
        const predicted = formatPercent(optimal?.efficiency ?? 0);
        const values = inMoney(stage);
        return played.length > MOST_PAIRS
          ? [{ label: `${label}, against ${predicted} in theory`, values }]
          : [
              { label, values },
              { label: `Theory: ${predicted}`, values: inMoney(optimal), slim: true },
            ];
      })}
      format={formatAmount}
    />
  );
}
