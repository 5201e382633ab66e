import { bestResponse, type ResponseAnalysis } from '@raildeal/model';
import type { ReactNode } from 'react';
import { extentOf } from '../charts/axes.js';
import { Chart } from '../charts/chart.js';
import { Dots, Line, type Point, Rule } from '../charts/marks.js';
import { DataTable } from '../ui/layout/data-table.js';
import { formatAmount, formatNumber } from '../ui/text/format.js';
import { Notice } from '../ui/layout/notice.js';
import { PagedTable } from '../ui/layout/paged-table.js';
import { Term } from '../ui/layout/term.js';
import { Train } from '../ui/railway/train.js';
import { useUnits } from '../ui/text/units.js';
import { Analysed } from './analysis/analysed.js';
import { useAnalysis } from './analysis/use-analysis.js';
import { useBench } from './bench.js';
import { bogiesOf } from './words.js';

function Rules({
  bogies,
  proposition1,
  proposition2,
  heuristic,
  meanDemandRule,
}: ResponseAnalysis): ReactNode {
  const { fractionalBogies } = heuristic;
  return (
    <DataTable
      label="The exact answer and the rules"
      columns={['Way of deciding', 'Bogies', `Extra cost, ${useUnits().perDay}`]}
      rows={[
        [<strong key="exact">Exact: the cheapest of all</strong>, bogies, '–'],
        ...(proposition1 ? [['Proposition 1, for constant demand', proposition1.bogies, '–']] : []),
        [<Term key="rule" of="Proposition 2" />, proposition2.bogies, formatAmount(proposition2.extraCost)],
        [
          `The heuristic (13)${fractionalBogies === null ? '' : `, ${formatNumber(fractionalBogies, 2)} before rounding`}`,
          heuristic.bogies,
          formatAmount(heuristic.extraCost),
        ],
        ['Enough for mean demand', meanDemandRule.bogies, formatAmount(meanDemandRule.extraCost)],
      ]}
    />
  );
}

function TanksChart({ table, bogies, tanksUsed }: ResponseAnalysis): ReactNode {
  const last = table[table.length - 1];
  return (
    <Chart
      title={
        bogies
          ? `Of ${bogiesOf(bogies)} reserved, ${formatNumber(tanksUsed, 1)} run on an average day`
          : 'Each further bogie runs less often'
      }
      download="tanks-used"
      height={13}
      x={{ label: 'Bogies reserved', domain: [0, last.bogies], whole: true }}
      y={{ label: 'Tanks used per day', domain: [0, last.tanksUsed], nice: true }}
      table={() => ({
        columns: ['Bogies', 'Tanks used per day'],
        rows: table.map((row) => [row.bogies, formatNumber(row.tanksUsed, 3)]),
      })}
    >
      {(plot) => (
        <>
          <Line plot={plot} tone="shipper" points={table.map((row) => [row.bogies, row.tanksUsed])} />
          <Dots plot={plot} dots={[{ at: [bogies, tanksUsed] }]} />
        </>
      )}
    </Chart>
  );
}

function ConditionChart({ condition: { verdict, series, limit, message } }: ResponseAnalysis): ReactNode {
  const points = series.flatMap(({ bogies, ratio }): Point[] => (ratio === null ? [] : [[bogies, ratio]]));
  if (points.length === 0) return <p className="muted">{message}</p>;
  const highest = extentOf(points.map(([, ratio]) => ratio))[1];
  const top = 1.2 * (limit === null ? highest : Math.max(limit, Math.min(highest, 3 * limit)));
  return (
    <Chart
      title={verdict === 'holds' ? 'Condition (10) holds' : 'Condition (10) is not met everywhere'}
      subtitle={verdict === 'misleads' ? undefined : message}
      download="condition-10"
      height={13}
      x={{ label: 'Bogies reserved', domain: [0, series.length - 1], whole: true }}
      y={{ label: 'Left side of (10)', domain: [0, top] }}
      table={() => ({
        columns: ['Bogies', 'Left side of (10)'],
        rows: points.map(([bogies, ratio]) => [bogies, formatNumber(ratio, 4)]),
      })}
    >
      {(plot) => (
        <>
          <Line plot={plot} tone="shipper" points={points.filter(([, ratio]) => ratio <= top)} />
          {limit !== null && (
            <Rule plot={plot} tone="truck" axis="y" at={limit} label={`Limit t/r: ${formatAmount(limit)}`} />
          )}
        </>
      )}
    </Chart>
  );
}

function CostTable({ table, bogies }: ResponseAnalysis): ReactNode {
  return (
    <PagedTable
      label="The shipper’s costs"
      textColumns={0}
      columns={['Bogies', 'Tanks used', 'Fees', 'Rail freight', 'Trucks', 'Total', 'One more bogie (Δ)']}
      items={table}
      cellsOf={(row) =>
        [
          row.bogies,
          formatNumber(row.tanksUsed, 2),
          ...[row.upfront, row.rail, row.truck, row.total, row.delta ?? NaN].map((cost) =>
            formatNumber(cost, 2),
          ),
        ].map((cell, column) => (row.bogies === bogies ? <mark key={column}>{cell}</mark> : cell))
      }
    />
  );
}

export function ShipperView(): ReactNode {
  const { study, market, outcome } = useBench();
  const { scenario, contract } = study;
  const units = useUnits();
  const analysis = useAnalysis('response', scenario, contract);
  const cheapest = bestResponse(market, contract);
  return (
    <>
      <section className="card stack" aria-label="The shipper’s choice">
        {cheapest !== outcome.bogies && (
          <Notice tone="warn">
            Even {bogiesOf(cheapest)} would save less than the {units.money(scenario.minSaving)} a day that
            the shipper insists on, so it does not sign.
          </Notice>
        )}
        <h3>A day of average demand</h3>
        <Train bogies={outcome.bogies} volume={market.meanDemand} tankCapacity={scenario.tankCapacity} />
      </section>
      <Analysed analysis={analysis} what="the shipper’s costs">
        {(response) => (
          <>
            <section className="card stack" aria-label="Rules of thumb">
              <h2>The exact answer and the rules of thumb</h2>
              {response.condition.verdict === 'misleads' && (
                <Notice tone="warn">{response.condition.message}</Notice>
              )}
              <Rules {...response} />
              <div className="halves">
                <TanksChart {...response} />
                <ConditionChart {...response} />
              </div>
            </section>
            <section className="card stack tight" aria-label="Cost table">
              <h2>Every reservation’s cost</h2>
              <p className="muted small">
                As in the paper’s Table 1: expected, in {units.perDay}. The cheapest row is marked.
              </p>
              <CostTable {...response} />
            </section>
          </>
        )}
      </Analysed>
    </>
  );
}
