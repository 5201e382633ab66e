import { type Figure, figuresOf, figureValue, type SweepPoint } from '@raildeal/model';
import { FIGURE_NAMES, sweepRangeOf } from '@raildeal/protocol';
import { memo, type ReactNode } from 'react';
import { extentOf } from '../../charts/axes.js';
import { Chart } from '../../charts/chart.js';
import { Line, Rule } from '../../charts/marks.js';
import { SelectField } from '../../ui/forms/field.js';
import { formatAmount, formatExact } from '../../ui/text/format.js';
import { useUnits } from '../../ui/text/units.js';
import { Analysed } from '../analysis/analysed.js';
import { useAnalysis } from '../analysis/use-analysis.js';
import { useBench } from '../bench.js';
import { CheckedNumber } from '../checked-fields.js';
import { pricesOf, unitOfFigure } from '../words.js';

const SweepChart = memo(function SweepChart({
  figure,
  points,
  now,
}: {
  now: number;
  figure: Figure;
  points: SweepPoint[];
}): ReactNode {
  const units = useUnits();

  const held = points.map((point) => point.held.railroadProfit);
  const best = points.map((point) => point.optimal?.railroadProfit ?? 0);
  const [from, to] = extentOf(points.map(({ value }) => value));
  const [least, most] = extentOf(held);
  const label = [FIGURE_NAMES[figure], unitOfFigure(figure, units)].filter(Boolean).join(', ');
  return (
    <Chart
      title={
        least === most
          ? `This contract earns ${units.money(most)} a day throughout`
          : `Over this range the contract earns from ${formatAmount(least)} to ${units.money(most)} a day`
      }
      download="sweep"
      x={{ label, domain: [from, to] }}
      y={{ label: `Railroad’s profit, ${units.perDay}`, domain: extentOf([0, ...held, ...best]), nice: true }}
      legend={[
        { label: 'The contract on the table', mark: 'line', tone: 'railroad' },
        { label: 'The best contract, had we known', mark: 'dash', tone: 'good' },
      ]}
      table={() => ({
        columns: [label, 'Bogies', `Profit, ${units.perDay}`, 'Best contract', 'Its profit'],
        rows: points.map(({ value, held, optimal }, index) => [
          formatExact(value),
          held.bogies,
          formatAmount(held.railroadProfit),
          optimal ? pricesOf(optimal) : 'No deal',
          formatAmount(best[index]),
        ]),
      })}
    >
      {(plot) => (
        <>
          {now >= from && now <= to && <Rule plot={plot} tone="truck" axis="x" at={now} label="Now" />}
          <Line
            plot={plot}
            tone="good"
            dashed
            points={points.map(({ value }, index) => [value, best[index]])}
          />
          <Line plot={plot} tone="railroad" points={points.map(({ value }, index) => [value, held[index]])} />
        </>
      )}
    </Chart>
  );
});

export function Sweep(): ReactNode {
  const { study, configure } = useBench();
  const { scenario, contract, settings } = study;
  const units = useUnits();
  const range = sweepRangeOf(study, settings.sweep);
  const asked = range.figure === settings.sweep.figure ? settings.sweep : { figure: range.figure };
  const analysis = useAnalysis('sweep', scenario, contract, settings.sweep);
  return (
    <section className="card stack" aria-label="Sweep">
      <h2>Sweep a figure</h2>
      <div className="fields">
        <SelectField<Figure>
          label="Figure"
          value={range.figure}
          options={Object.fromEntries(figuresOf(scenario).map((figure) => [figure, FIGURE_NAMES[figure]]))}
          onChange={(figure) => configure({ sweep: { figure } })}
        />
        {(['from', 'to'] as const).map((end) => (
          <CheckedNumber
            key={end}
            label={end === 'from' ? 'From' : 'To'}
            unit={unitOfFigure(range.figure, units)}
            value={range[end]}
            onChange={(value) => configure({ sweep: { ...asked, [end]: value } })}
          />
        ))}
      </div>
      <Analysed analysis={analysis} what="the sweep">
        {(swept) => <SweepChart {...swept} now={figureValue(study, swept.figure) ?? NaN} />}
      </Analysed>
    </section>
  );
}
