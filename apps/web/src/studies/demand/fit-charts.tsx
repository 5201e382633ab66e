import type { Fit, HistoryFit, Pattern } from '@raildeal/model';
import type { ReactNode } from 'react';
import { extentOf } from '../../charts/axes.js';
import { Chart } from '../../charts/chart.js';
import { Bars, Dots, Line } from '../../charts/marks.js';
import { capitalize, formatAmount, formatPercent } from '../../ui/text/format.js';
import { useUnits } from '../../ui/text/units.js';

export function Histogram({
  bins,
  fit,
  subtitle,
}: {
  bins: HistoryFit['histogram'];
  fit: Fit;
  subtitle: string;
}): ReactNode {
  const label = `Demand, ${useUnits().units} per day`;
  const tallest = bins.reduce((best, bin) => (bin.count > best.count ? bin : best));
  // Bars of whole numbers have their edges between them.
  const areWhole = bins.every(({ to }) => to % 1 === 0.5);
  const rangeOf = ({ from, to }: { from: number; to: number }): string =>
    [...new Set(areWhole ? [Math.floor(from) + 1, Math.floor(to)] : [from, to])]
      .map(formatAmount)
      .join(' to ');
  const top = 1.25 * tallest.count;
  return (
    <Chart
      title={`The commonest days are ${tallest.to - tallest.from === 1 && areWhole ? 'at' : 'from'} ${rangeOf(tallest)}`}
      subtitle={subtitle}
      download="histogram"
      x={{ label, domain: [bins[0].from, bins[bins.length - 1].to] }}
      y={{ label: 'Days', domain: [0, top], whole: true }}
      legend={[
        { label: 'History', mark: 'area', tone: 'shipper' },
        { label: 'Fit', mark: 'line' },
      ]}
      table={() => ({
        columns: [label, 'Days'],
        rows: bins.map(({ from, to, count }) => [rangeOf({ from, to }), count]),
      })}
    >
      {(plot) => (
        <>
          <Bars
            plot={plot}
            tone="shipper"
            faint
            bars={bins.map(({ from, to, count }) => [
              [from, 0],
              [to - 0.06 * (to - from), count],
            ])}
          />
          <Line plot={plot} points={fit.curve.map(({ volume, count }) => [volume, Math.min(count, top)])} />
        </>
      )}
    </Chart>
  );
}

export function QuantilePlot({ fit }: { fit: Fit }): ReactNode {
  const { units } = useUnits();
  const domain = extentOf(fit.qq.flatMap(({ fitted, observed }) => [fitted, observed]));
  return (
    <Chart
      title={`The fit’s share of days is never more than ${formatPercent(fit.ks, 1)} out`}
      subtitle="Q-Q plot: the nearer the dots to the line, the better the fit."
      download="q-q-plot"
      x={{ label: `Fitted, ${units} per day`, domain }}
      y={{ label: `Observed, ${units} per day`, domain }}
      legend={[
        { label: 'History', mark: 'dot', tone: 'shipper' },
        { label: 'A perfect match', mark: 'dash' },
      ]}
      table={() => ({
        textColumns: 0,
        columns: [`Fitted, ${units}`, `Observed, ${units}`],
        rows: fit.qq.map(({ fitted, observed }) => [formatAmount(fitted), formatAmount(observed)]),
      })}
    >
      {(plot) => (
        <>
          <Dots
            plot={{ ...plot, em: 0.6 * plot.em }}
            dots={fit.qq.map(({ fitted, observed }) => ({ at: [fitted, observed], tone: 'shipper' }))}
          />
          <Line plot={plot} dashed points={domain.map((end) => [end, end])} />
        </>
      )}
    </Chart>
  );
}

export function PatternChart({ pattern: { kind, groups } }: { pattern: Pattern }): ReactNode {
  const label = `Average, ${useUnits().units} per day`;
  const byMean = groups.toSorted((a, b) => b.mean - a.mean);
  return (
    <Chart
      title={`${byMean[0].name} is the busiest ${kind}, and ${byMean[byMean.length - 1].name} the quietest`}
      subtitle="Chance would give such a pattern in fewer than 1 history in 100."
      download={`demand-by-${kind}`}
      height={12}
      x={{
        label: '',
        domain: [-0.5, groups.length - 0.5],
        ticks: groups.map((_, index) => index),
        format: (index) => groups[index].name.slice(0, groups.length > 7 ? 1 : 3),
      }}
      y={{ label, domain: [0, byMean[0].mean], nice: true }}
      table={() => ({
        columns: [capitalize(kind), 'Days', label],
        rows: groups.map(({ name, days, mean }) => [name, days, formatAmount(mean)]),
      })}
    >
      {(plot) => (
        <Bars
          plot={plot}
          tone="shipper"
          bars={groups.map(({ mean }, index) => [
            [index - 0.35, 0],
            [index + 0.35, mean],
          ])}
        />
      )}
    </Chart>
  );
}
