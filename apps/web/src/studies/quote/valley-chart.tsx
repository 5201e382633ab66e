import { payoffs } from '@raildeal/model';
import type { ReactNode } from 'react';
import { extentOf } from '../../charts/axes.js';
import { Chart } from '../../charts/chart.js';
import { Bars, Dots, Line, type Point, Rule } from '../../charts/marks.js';
import { formatAmount } from '../../ui/text/format.js';
import { useUnits } from '../../ui/text/units.js';
import { useBench } from '../bench.js';
import { bogiesOf } from '../words.js';

/** Both sides' money on one scale, over the assumed shipper's reservations: its flat valley, and the railroad's drop. */
export function ValleyChart({ forPrint }: { forPrint?: boolean }): ReactNode {
  const { study, market, outcome, doubts } = useBench();
  const { contract, scenario } = study;
  const units = useUnits();
  const all = market.tanksUsed.map((_, bogies) => ({ bogies, ...payoffs(market, contract, bogies) }));
  const cap = Math.min(contract.cap ?? Infinity, scenario.maxBogies);
  const slack = doubts.indifference * all[0].shipperCost;
  const alike =
    outcome.bogies && slack
      ? all.slice(0, cap + 1).filter(({ shipperCost }) => shipperCost <= outcome.shipperCost + slack)
      : [outcome];
  const [fewest, most] = extentOf(alike.map(({ bogies }) => bogies));
  const [least, richest] = extentOf(alike.map(({ railroadProfit }) => railroadProfit));
  const rows = all.slice(
    0,
    Math.max(most, 4 * outcome.bogies, 4 * Math.ceil(market.meanDemand / scenario.tankCapacity), 10) + 1,
  );
  const last = rows.length - 1;
  const [floor, top] = extentOf([0, ...rows.flatMap((row) => [row.shipperCost, row.railroadProfit])]);

  const curve = (key: 'shipperCost' | 'railroadProfit', from: number, to: number): Point[] =>
    rows.slice(from, to + 1).map((row) => [row.bogies, row[key]]);
  const title =
    fewest < most
      ? `From ${fewest} to ${bogiesOf(most)} the shipper’s cost hardly moves, and our profit is ${formatAmount(least)} to ${units.money(richest)} a day`
      : outcome.bogies
        ? `The shipper’s cost is lowest at ${bogiesOf(outcome.bogies)}, where we earn ${units.money(outcome.railroadProfit)} a day`
        : 'At these prices the shipper stays with trucks';
  return (
    <Chart
      title={title}
      subtitle={
        forPrint
          ? undefined
          : 'For the contract on the table. Where the shipper’s cost is flat, it may take a bogie more or fewer without caring, and our profit moves with it.'
      }
      download="cost-and-profit"
      height={forPrint ? 11 : 18}
      x={{ label: 'Bogies reserved', domain: [0, last], whole: true }}
      y={{ label: units.perDay, domain: [floor, top], nice: true }}
      legend={[
        { label: 'Shipper’s cost', mark: 'line', tone: 'shipper' },
        { label: 'Railroad’s profit', mark: 'line', tone: 'railroad' },
        ...(fewest < most
          ? [
              {
                label: 'Much the same to the shipper',
                mark: 'area',
                tone: 'truck',
              } as const,
            ]
          : []),
        ...(cap < last ? [{ label: 'Not on offer', mark: 'dash', tone: 'truck' } as const] : []),
      ]}
      table={() => ({
        textColumns: 0,
        columns: ['Bogies', `Shipper’s cost, ${units.perDay}`, 'Railroad’s profit'],
        rows: rows.map((row) => [
          row.bogies,
          formatAmount(row.shipperCost),
          formatAmount(row.railroadProfit),
        ]),
      })}
    >
      {(plot) => (
        <>
          <Bars
            plot={plot}
            tone="truck"
            faint
            bars={[
              [
                [fewest, plot.y.domain()[0]],
                [most, plot.y.domain()[1]],
              ],
            ]}
          />
          {cap < last && <Rule plot={plot} axis="x" at={cap} label="Cap" />}
          <Line plot={plot} tone="shipper" points={curve('shipperCost', 0, cap)} />
          <Line plot={plot} tone="shipper" dashed points={curve('shipperCost', cap, last)} />
          <Line plot={plot} tone="railroad" points={curve('railroadProfit', 0, cap)} />
          <Line plot={plot} tone="railroad" dashed points={curve('railroadProfit', cap, last)} />
          <Dots
            plot={plot}
            dots={[
              { at: [outcome.bogies, outcome.shipperCost], tone: 'shipper' },
              { at: [outcome.bogies, outcome.railroadProfit], tone: 'railroad' },
            ]}
          />
        </>
      )}
    </Chart>
  );
}
