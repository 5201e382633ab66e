import { select, t } from '@lingui/core/macro';
import { comparePrices, type Debrief, type StageDebrief } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { extentOf } from '../charts/axes.js';
import { Chart } from '../charts/chart.js';
import { Bars, Line, Rule, type Point } from '../charts/marks.js';
import { formatAmount } from '../ui/text/format.js';
import { useUnits } from '../ui/text/units.js';
import { hasSetPrices } from './lesson-point.js';
import type { SettledTable } from './findings.js';
import { meanOf } from './mean.js';
import { verdictInWords } from './verdict.js';
import { builtInName } from '../ui/language/from-server.js';

/** Up to this many rounds, each has its number on the axis. */
const MOST_LABELLED = 14;
const STAGE_TONES = ['truck', 'good'] as const;

function roundsOf({ tables }: StageDebrief, valueOf: (table: SettledTable) => number): Point[] {
  const rounds = [...new Set(tables.map(({ round }) => round))];
  return rounds.map((round) => [
    round,
    meanOf(
      tables.filter((table) => table.round === round),
      valueOf,
    ),
  ]);
}

/** The average table in each round: its gain, or its wagons where prices were set or the gain is still hidden. */
export function RoundsChart({ debrief, download }: { debrief: Debrief; download?: string }): ReactNode {
  const units = useUnits();
  const { theory } = debrief;
  const played = debrief.stages.filter(({ tables }) => tables.length > 0);
  const inMoney = !played.every(hasSetPrices) && played[0].railroadProfit !== undefined;
  const valueOf = ({ gain = 0, bogies }: SettledTable): number => (inMoney ? gain : bogies);
  const stages = played.map((stage, index) => {
    const { optimal } = theory?.stages[stage.index] ?? {};
    const predicted = inMoney
      ? optimal && optimal.railroadProfit + optimal.shipperSaving
      : (stage.tables[0].bestResponse ?? null);
    return { ...stage, tone: STAGE_TONES[index % 2], points: roundsOf(stage, valueOf), predicted };
  });
  const points = stages.flatMap((stage) => stage.points);
  const ceiling = inMoney ? theory?.firstBest.surplus : undefined;
  const [low, high] = extentOf([
    0,
    ceiling ?? 0,
    ...points.map(([, value]) => value),
    ...stages.map(({ predicted }) => predicted ?? 0),
  ]);
  const comparison = inMoney ? comparePrices(debrief) : undefined;
  const average = meanOf(
    played.flatMap(({ tables }) => tables),
    valueOf,
  );
  const label = inMoney
    ? t`Average gain of a pair, ${units.perDay}`
    : t`${select(units.wagon, { bogie: 'Bogies', other: 'Wagons' })} reserved, on average`;
  const summary = inMoney
    ? t`A pair gained ${units.money(average)} a day on average`
    : t`Shippers reserved ${units.wagonCount(average)} on average`;
  const last = points[points.length - 1][0];
  return (
    <Chart
      title={comparison ? verdictInWords(comparison, units) : summary}
      subtitle={
        inMoney
          ? t`A pair is one railroad and one shipper. Its gain is the railroad’s profit plus the shipper’s saving.`
          : undefined
      }
      download={download}
      height={20}
      x={{
        label: t`Round`,
        domain: [0.4, last + 0.6],
        whole: true,
        ticks: last <= MOST_LABELLED ? points.map(([round]) => round) : undefined,
      }}
      y={{ label, domain: [low, 1.15 * high] }}
      legend={[
        ...stages.map((stage) => ({
          label: `${builtInName(stage.name)}: ${formatAmount(meanOf(stage.tables, valueOf))}`,
          mark: 'bar' as const,
          tone: stage.tone,
        })),
        ...(theory
          ? [{ label: inMoney ? t`If each side played its best` : t`The best number`, mark: 'line' as const }]
          : []),
        ...(ceiling === undefined
          ? []
          : [{ label: t`The most possible: ${formatAmount(ceiling)}`, mark: 'dash' as const }]),
      ]}
      table={() => ({
        columns: [t`Round`, label],
        rows: points.map(([round, value]) => [round, formatAmount(value)]),
      })}
    >
      {(plot) => (
        <>
          {stages.map(({ index, name, tone, points, predicted }) => {
            const [from, to] = [points[0][0], points[points.length - 1][0]];
            return (
              <g key={index}>
                <Bars
                  {...{ plot, tone }}
                  bars={points.map(([round, value]) => [
                    [round - 0.4, 0],
                    [round + 0.4, value],
                  ])}
                />
                {typeof predicted === 'number' && (
                  <Line
                    plot={plot}
                    points={[
                      [from - 0.45, predicted],
                      [to + 0.45, predicted],
                    ]}
                  />
                )}
                <text
                  className={`note tone-${tone}`}
                  x={plot.x((from + to) / 2)}
                  y={plot.y(high) - 0.45 * plot.em}
                  textAnchor="middle"
                >
                  {builtInName(name)}
                </text>
              </g>
            );
          })}
          {plot.width / last > (0.62 * plot.em * formatAmount(high).length) / 0.8 &&
            points.map(
              ([round, value]) =>
                value > 0.15 * high && (
                  <text
                    key={round}
                    className="on-bar"
                    x={plot.x(round)}
                    y={plot.y(0) - 0.6 * plot.em}
                    textAnchor="middle"
                  >
                    {formatAmount(value)}
                  </text>
                ),
            )}
          {ceiling !== undefined && <Rule plot={plot} axis="y" at={ceiling} />}
        </>
      )}
    </Chart>
  );
}
