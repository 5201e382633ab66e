import type { Debrief, StageDebrief } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { ContractChart } from '../charts/contract-chart.js';
import type { TableData } from '../ui/layout/data-table.js';
import { capitalize, formatCount, formatExact, formatNumber, formatPercent } from '../ui/text/format.js';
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
      'Round',
      'Table',
      `Fee, ${units.feeUnit}`,
      `Rate, ${units.rateUnit}`,
      capitalize(units.wagons),
      'Best response',
    ],
    rows: tables.map(({ round, table, fee, rate, bogies, bestResponse }) => [
      round,
      table,
      formatExact(fee),
      formatExact(rate),
      bogies || 'No deal',
      bestResponse ?? '–',
    ]),
  };
}

export function ClassContracts({ debrief, stage, download }: StageChartProps): ReactNode {
  const units = useUnits();
  const { theory, tankCapacity, truckRate } = debrief;
  const { tables, deals, railroadProfit = 0 } = stage;
  const optimum = theory?.stages[stage.index].optimal;
  const agreed = `${formatNumber(deals)} of ${formatCount(tables.length, 'negotiation')} ended in a deal`;
  const mixed = tables.some((table) => table.railroadBot) && tables.some((table) => !table.railroadBot);
  return (
    <ContractChart
      title={
        optimum
          ? `Railroads earned ${formatPercent(railroadProfit / optimum.railroadProfit)} of what the optimal contract earns`
          : agreed
      }
      subtitle={
        optimum
          ? `${agreed}. The optimum has ${units.terms(optimum)}.`
          : 'Each dot is a table’s last offer in one round. A larger dot is several.'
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
        { label: 'Deal', mark: 'dot', tone: 'railroad' },
        { label: 'No deal', mark: 'ring', tone: 'railroad' },
        ...(mixed ? [{ label: 'Priced by a bot', mark: 'dot', tone: 'truck' } as const] : []),
      ]}
      table={() => tableOf(tables, units)}
    />
  );
}
