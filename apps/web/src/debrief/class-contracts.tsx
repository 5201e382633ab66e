import { plural, select, t } from '@lingui/core/macro';
import type { Debrief, StageDebrief } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { ContractChart } from '../charts/contract-chart.js';
import type { TableData } from '../ui/layout/data-table.js';
import { formatExact, formatNumber, formatPercent } from '../ui/text/format.js';
import { useUnits, type Units } from '../ui/text/units.js';
import type { SettledTable } from './findings.js';

export interface StageChartProps {
  debrief: Debrief;
  stage: StageDebrief;
  download?: string;
}

export function tableOf(tables: SettledTable[], units: Units): TableData {
  return {
    columns: [
      t`Round`,
      t`Table`,
      t`Fee, ${units.feeUnit}`,
      t`Rate, ${units.rateUnit}`,
      t`${select(units.wagon, { bogie: 'Bogies', other: 'Wagons' })}`,
      t`Best response`,
    ],
    rows: tables.map(({ round, table, fee, rate, bogies, bestResponse }) => [
      round,
      table,
      formatExact(fee),
      formatExact(rate),
      bogies || t`No deal`,
      bestResponse ?? '–',
    ]),
  };
}

export function ClassContracts({ debrief, stage, download }: StageChartProps): ReactNode {
  const units = useUnits();
  const { theory, tankCapacity, truckRate } = debrief;
  const { tables, deals, railroadProfit = 0 } = stage;
  const optimum = theory?.stages[stage.index].optimal;
  const agreed = t`${formatNumber(deals)} of ${plural(tables.length, { one: '# negotiation', other: '# negotiations' })} ended in a deal`;
  const mixed = tables.some((table) => table.railroadBot) && tables.some((table) => !table.railroadBot);
  return (
    <ContractChart
      title={
        optimum
          ? t`Railroads earned ${formatPercent(railroadProfit / optimum.railroadProfit)} of what the optimal contract earns`
          : agreed
      }
      subtitle={
        optimum
          ? t`${formatNumber(deals)} of ${plural(tables.length, { one: '# negotiation', other: '# negotiations' })} ended in a deal. The optimum has ${units.terms(optimum)}.`
          : t`Each dot is a table’s last offer in one round. A larger dot is several.`
      }
      {...{ tankCapacity, truckRate, optimum, download }}
      bounds={stage}
      market={theory?.market}
      dots={tables.map((table) => ({
        ...table,
        tone: mixed && table.railroadBot ? 'truck' : 'railroad',
        hollow: !table.deal,
      }))}
      legend={[
        { label: t`Deal`, mark: 'dot', tone: 'railroad' },
        { label: t`No deal`, mark: 'ring', tone: 'railroad' },
        ...(mixed ? [{ label: t`Priced by a bot`, mark: 'dot', tone: 'truck' } as const] : []),
      ]}
      table={() => tableOf(tables, units)}
    />
  );
}
