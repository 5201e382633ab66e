import type { Preview } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { StackedBars } from '../charts/stacked-bars.js';
import { sharesOf, splitParts } from '../debrief/split-chart.js';
import { DataTable } from '../ui/layout/data-table.js';
import { capitalize, formatAmount, formatExact, formatPercent } from '../ui/text/format.js';
import { Notice } from '../ui/layout/notice.js';
import { Term } from '../ui/layout/term.js';
import { useUnits } from '../ui/text/units.js';

export function TheoryPreview({ stages, theory }: Preview): ReactNode {
  const units = useUnits();
  const { surplus, bogies } = theory.firstBest;
  if (surplus <= 0)
    return (
      <Notice tone="warn">
        Rail cannot beat trucks at these costs, so theory predicts no deal at any price.
      </Notice>
    );
  const rows = stages.map(({ name, index }) => ({ name, optimal: theory.stages[index].optimal }));
  const efficiencies = rows.map(({ optimal }) => optimal?.efficiency ?? 0);
  const [least, most] = [Math.min(...efficiencies), Math.max(...efficiencies)].map((share) =>
    formatPercent(share),
  );
  return (
    <>
      <StackedBars
        title={`Theory predicts ${least === most ? most : `${least} to ${most}`} efficiency`}
        axisLabel="Share of the first-best surplus"
        parts={splitParts()}
        rows={rows.map(({ name, optimal }) => ({ label: name, values: sharesOf(optimal, surplus) }))}
        format={formatPercent}
        formatTick={formatPercent}
      />
      <DataTable
        label="Optimal contracts"
        columns={['Stage', 'Fee', 'Rate', capitalize(units.wagons), 'Profit']}
        rows={rows.map(({ name, optimal }) =>
          optimal
            ? [
                name,
                formatExact(optimal.fee),
                formatExact(optimal.rate),
                optimal.bogies,
                formatAmount(optimal.railroadProfit),
              ]
            : [name, '–', '–', 'No deal', 0],
        )}
      />
      <p className="muted small">
        Each stage’s <Term of="optimal contract" />: fee in {units.feeUnit}, rate in {units.rateUnit}, profit
        in {units.perDay}. The <Term of="first best" /> is {units.wagonCount(bogies)}, with a{' '}
        <Term of="surplus" /> of {units.money(surplus)} a day.
      </p>
    </>
  );
}
