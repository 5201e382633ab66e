import type { PastDays } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { extentOf } from '../../charts/axes.js';
import { Chart } from '../../charts/chart.js';
import { Line } from '../../charts/marks.js';
import { Figure, Figures } from '../../ui/layout/figures.js';
import { formatAmount, formatCount } from '../../ui/text/format.js';
import { useUnits } from '../../ui/text/units.js';
import { Analysed } from '../analysis/analysed.js';
import { useAnalysis } from '../analysis/use-analysis.js';
import { useBench } from '../bench.js';
import { bogiesOf } from '../words.js';

export function Replay({ past }: { past: PastDays }): ReactNode {
  const { scenario, contract, history } = useBench().study;
  const units = useUnits();
  return (
    <Analysed analysis={useAnalysis('replay', scenario, contract, past.values)} what="the replay">
      {({ bogies, expected, realized, hindsight, path }) => {
        const end = path[path.length - 1];
        return (
          <>
            <Figures>
              <Figure
                label="Railroad’s profit"
                tone="railroad"
                value={formatAmount(realized.railroadProfit)}
                unit={`${units.perDay}; expected ${formatAmount(expected.railroadProfit)}`}
              />
              <Figure
                label="Shipper’s saving"
                tone="shipper"
                value={formatAmount(realized.shipperSaving)}
                unit={`${units.perDay}; expected ${formatAmount(expected.shipperSaving)}`}
              />
              <Figure
                label="Trucks needed on"
                tone="truck"
                value={formatCount(realized.overflowDays, 'day')}
                unit={`of ${formatAmount(end.day)}`}
              />
              <Figure
                label="Best in hindsight"
                value={bogiesOf(hindsight.bogies)}
                unit={`against ${bogies} reserved`}
              />
            </Figures>
            <Chart
              title={`Over these ${formatCount(end.day, 'day')} the railroad would have earned ${units.money(end.railroadProfit)}`}
              subtitle={history?.source}
              download="replay"
              x={{ label: 'Day of the history', domain: [0, end.day], whole: true }}
              y={{
                label: `Running total, ${units.currency}`,
                domain: extentOf(path.flatMap((day) => [day.railroadProfit, day.shipperSaving])),
                nice: true,
              }}
              legend={[
                { label: 'Railroad’s profit', mark: 'line', tone: 'railroad' },
                { label: 'Shipper’s saving', mark: 'line', tone: 'shipper' },
              ]}
              table={() => ({
                columns: ['Day', `Profit so far, ${units.currency}`, 'Saving so far'],
                rows: path
                  .slice(1)
                  .map(({ day, railroadProfit, shipperSaving }) => [
                    past.dates?.[day - 1] ?? day,
                    formatAmount(railroadProfit),
                    formatAmount(shipperSaving),
                  ]),
              })}
            >
              {(plot) => (
                <>
                  <Line
                    plot={plot}
                    tone="railroad"
                    points={path.map((day) => [day.day, day.railroadProfit])}
                  />
                  <Line plot={plot} tone="shipper" points={path.map((day) => [day.day, day.shipperSaving])} />
                </>
              )}
            </Chart>
          </>
        );
      }}
    </Analysed>
  );
}
