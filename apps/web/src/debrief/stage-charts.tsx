import type { Debrief, StageDebrief } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { extentOf } from '../charts/axes.js';
import { Chart } from '../charts/chart.js';
import { ContractChart } from '../charts/contract-chart.js';
import { Dots, Line, Rule } from '../charts/marks.js';
import type { TableData } from '../ui/data-table.js';
import { formatAmount, formatCount, formatExact, formatNumber, formatPercent } from '../ui/format.js';
import { useUnits, type Units } from '../ui/units.js';
import { pullToCentre, shippersDeals, type SettledTable } from './findings.js';
import { meanOf } from './mean.js';

export interface StageChartProps {
  debrief: Debrief;
  stage: StageDebrief;
  download?: string;
}

function tableOf(tables: SettledTable[], units: Units): TableData {
  return {
    columns: [
      'Round',
      'Table',
      `Fee, ${units.feeUnit}`,
      `Rate, ${units.rateUnit}`,
      'Bogies',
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
  const { tables, deals, railroadProfit } = stage;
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

function pullFinding(deals: SettledTable[], meanBogies: number, who: string): string {
  if (deals.length === 0) return 'No bogies were reserved';
  const known = deals[0].bestResponse !== undefined;
  if (known && deals.every(({ bogies, bestResponse }) => bogies === bestResponse))
    return `${who} reserved the best response every time`;
  const pull = pullToCentre(deals, meanBogies);
  if (pull === undefined)
    return `${who} reserved ${formatAmount(meanOf(deals, ({ bogies }) => bogies))} bogies on average`;
  return pull >= 0.05
    ? `${who} were pulled ${formatPercent(pull)} of the way toward mean demand`
    : `${who} showed no pull toward mean demand`;
}

/** The pull to the centre. Until the theory is revealed, it shows reservations by round. */
export function ClassBogies({ debrief, stage, download }: StageChartProps): ReactNode {
  const units = useUnits();
  const { deals, byBots } = shippersDeals(stage.tables);
  const { meanDemandBogies, theory } = debrief;
  const [least, most] = extentOf([
    meanDemandBogies,
    ...deals.flatMap(({ bogies, bestResponse = bogies }) => [bogies, bestResponse]),
  ]);
  const [bottom, top] = [Math.max(0, Math.floor(least) - 2), Math.ceil(most) + 2];
  const rounds: [number, number] = [stage.firstRound - 0.5, stage.firstRound + stage.rounds - 0.5];
  return (
    <Chart
      title={pullFinding(deals, meanDemandBogies, byBots ? 'Shipper bots' : 'Shippers')}
      subtitle={`${formatCount(deals.length, 'deal')}${byBots ? '' : ', leaving out bots’ choices'}. A larger dot is several.`}
      height={22}
      download={download}
      x={
        theory
          ? { label: 'Best response to the contract, bogies', domain: [bottom, top], whole: true }
          : { label: 'Round', domain: rounds, whole: true }
      }
      y={{ label: 'Bogies reserved', domain: [bottom, top], whole: true }}
      legend={[
        { label: 'A shipper’s choice', mark: 'dot', tone: 'shipper' },
        ...(theory ? [{ label: 'Best response', mark: 'line' } as const] : []),
      ]}
      table={() => tableOf(deals, units)}
    >
      {(plot) => (
        <>
          {theory && (
            <Line
              plot={plot}
              points={[
                [bottom, bottom],
                [top, top],
              ]}
            />
          )}
          <Rule
            plot={plot}
            tone="truck"
            axis="y"
            at={meanDemandBogies}
            label={`Mean demand: ${formatAmount(meanDemandBogies)}`}
          />
          <Dots
            plot={plot}
            dots={deals.map(({ bogies, bestResponse, round }) => ({
              at: [bestResponse ?? round, bogies],
              tone: 'shipper',
            }))}
          />
        </>
      )}
    </Chart>
  );
}
