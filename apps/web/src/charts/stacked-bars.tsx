import type { ReactNode } from 'react';
import type { Tone } from '../ui/styles/tone.js';
import { extentOf } from './axes.js';
import { Chart, type ChartCaption } from './chart.js';
import { Bars } from './marks.js';

interface StackedBarsProps extends ChartCaption {
  axisLabel: string;
  parts: { label: string; tone: Tone; faint?: boolean }[];
  /** Each has a value for each part. A `slim` row is a benchmark for the row above it. */
  rows: { label: string; values: number[]; slim?: boolean }[];
  format: (value: number) => string;
  formatTick?: (value: number) => string;
}

/** Positive parts stack to the right of zero, and negative ones to the left. */
function stacked(values: number[]): [number, number][] {
  const ends = { left: 0, right: 0 };
  return values.map((value) => {
    const side = value < 0 ? 'left' : 'right';
    ends[side] += value;
    return [ends[side] - value, ends[side]];
  });
}

export function StackedBars({
  axisLabel,
  parts,
  rows,
  format,
  formatTick,
  ...caption
}: StackedBarsProps): ReactNode {
  const spans = rows.map(({ values }) => stacked(values));
  return (
    <Chart
      height={3 + 3.1 * rows.length}
      {...caption}
      x={{ label: axisLabel, domain: extentOf([0, ...spans.flat(2)]), format: formatTick }}
      y={{ label: '', domain: [rows.length, 0], ticks: [] }}
      legend={parts.map(({ label, tone, faint }) => ({ label, tone, mark: faint ? 'area' : 'bar' }))}
      table={() => ({
        columns: [axisLabel, ...parts.map(({ label }) => label)],
        rows: rows.map(({ label, values }) => [label, ...values.map(format)]),
      })}
    >
      {(plot) =>
        rows.map(({ label, values, slim }, row) => {
          const pitch = plot.height / rows.length;
          const top = row + Math.min(0.5, (1.35 * plot.em) / pitch);
          const bottom = Math.min(row + 0.92, top + ((slim ? 1.3 : 3) * plot.em) / pitch);
          const roomy = (bottom - top) * pitch >= 0.95 * plot.em;
          return (
            <g key={row}>
              <text className={slim ? undefined : 'note tone-ink'} y={plot.y(top) - 0.3 * plot.em}>
                {label}
              </text>
              {spans[row].map(([from, to], part) => {
                const text = format(values[part]);
                const { tone, faint } = parts[part];
                return (
                  <g key={part}>
                    <Bars
                      {...{ plot, tone, faint }}
                      bars={[
                        [
                          [from, top],
                          [to, bottom],
                        ],
                      ]}
                    />
                    {roomy && Math.abs(plot.x(to) - plot.x(from)) > (0.62 * text.length + 0.5) * plot.em && (
                      <text
                        className={faint ? 'on-area' : 'on-bar'}
                        x={plot.x((from + to) / 2)}
                        y={plot.y((top + bottom) / 2) + 0.35 * plot.em}
                        textAnchor="middle"
                      >
                        {text}
                      </text>
                    )}
                  </g>
                );
              })}
            </g>
          );
        })
      }
    </Chart>
  );
}
