import type { Tornado } from '@raildeal/model';
import { FIGURE_NAMES, toDigits } from '@raildeal/protocol';
import { memo, type ReactNode } from 'react';
import { extentOf } from '../../charts/axes.js';
import { Chart } from '../../charts/chart.js';
import { Bars, Rule } from '../../charts/marks.js';
import { formatAmount, formatExact } from '../../ui/text/format.js';
import { useUnits } from '../../ui/text/units.js';
import { Analysed } from '../analysis/analysed.js';
import { useAnalysis } from '../analysis/use-analysis.js';
import { useBench } from '../bench.js';
import { percentOf } from '../words.js';

const ENDS = [
  { end: 'low', word: 'lower', tone: 'lost', top: 0.5 },
  { end: 'high', word: 'higher', tone: 'railroad', top: 0.7 },
] as const;

const Swings = memo(function Swings({ outcome, bars, swing }: Tornado & { swing: number }): ReactNode {
  const units = useUnits();
  const percent = percentOf(swing);
  const base = outcome.railroadProfit;
  const cases = bars.flatMap((bar) =>
    ENDS.map(({ end, word }) => ({ figure: bar.figure, word, ...bar[end] })),
  );
  const profits = cases.map((each) => each.outcome.railroadProfit);
  const [least, most] = extentOf([base, ...profits]);
  const worst = cases[profits.indexOf(least)];
  return (
    <Chart
      title={
        least < base
          ? `${FIGURE_NAMES[worst.figure]} ${percent} ${worst.word} hurts most: profit falls to ${units.money(least)} a day`
          : `No figure that is ${percent} out lowers the profit`
      }
      subtitle="One figure moves at a time, and the shipper chooses again."
      download="tornado"
      height={3 + 2.4 * bars.length}
      x={{ label: `Railroad’s profit, ${units.perDay}`, domain: [least, most], nice: true }}
      y={{ label: '', domain: [bars.length, 0], ticks: [] }}
      legend={[
        ...ENDS.map(({ word, tone }) => ({ label: `${percent} ${word}`, mark: 'bar' as const, tone })),
        { label: 'As assumed', mark: 'dash' },
      ]}
      table={() => ({
        columns: ['Figure', 'Value', 'Bogies', `Profit, ${units.perDay}`],
        rows: cases.map((each) => [
          `${FIGURE_NAMES[each.figure]}, ${each.word}`,
          formatExact(toDigits(each.value, 6)),
          each.outcome.bogies,
          formatAmount(each.outcome.railroadProfit),
        ]),
      })}
    >
      {(plot) => (
        <>
          <Rule plot={plot} axis="x" at={base} />
          {ENDS.map(({ end, tone, top }) => (
            <Bars
              key={end}
              {...{ plot, tone }}
              bars={bars.map((bar, row) => [
                [base, row + top],
                [bar[end].outcome.railroadProfit, row + top + 0.2],
              ])}
            />
          ))}
          {bars.map(({ figure }, row) => (
            <text
              key={figure}
              className="note tone-ink"
              textAnchor={plot.x(base) > plot.width / 2 ? 'end' : 'start'}
              x={plot.x(base) + (plot.x(base) > plot.width / 2 ? -0.5 : 0.5) * plot.em}
              y={plot.y(row + 0.5) - 0.25 * plot.em}
            >
              {FIGURE_NAMES[figure]}
            </text>
          ))}
        </>
      )}
    </Chart>
  );
});

export function TornadoChart(): ReactNode {
  const { scenario, contract, settings } = useBench().study;
  return (
    <Analysed analysis={useAnalysis('tornado', scenario, contract, settings.swing)} what="the tornado">
      {(tornado, [, , swing = settings.swing]) => <Swings {...tornado} swing={swing} />}
    </Analysed>
  );
}
