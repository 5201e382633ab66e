import { nice, ticks } from 'd3-array';
import type { ReactNode } from 'react';
import { formatCompact, formatExact } from '../ui/text/format.js';
import { lettersIn, type Plot } from './marks.js';
import { linearScale } from './scale.js';

export interface Axis {
  /** Words, then the unit. */
  label: string;
  domain: [number, number];
  /** Widens the domain to round numbers. */
  nice?: boolean;
  /** Ticks only at whole numbers. */
  whole?: boolean;
  /** In place of the automatic ones. */
  ticks?: number[];
  format?: (value: number) => string;
}

export interface Size {
  width: number;
  height: number;
  em: number;
}

interface Tick {
  value: number;
  text: string;
}

export interface Layout {
  plot: Plot;
  left: number;
  top: number;
  ticks: Record<'x' | 'y', Tick[]>;
}

/** The least and greatest of some numbers, of which there may be too many to spread into arguments. */
export function extentOf(values: number[]): [number, number] {
  return [
    values.reduce((a, b) => Math.min(a, b), Infinity),
    values.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
}

function scaleOf(axis: Axis, range: [number, number], room: number): [Plot['x'], Tick[]] {
  const [from, to] = axis.domain.every(Number.isFinite) ? axis.domain : [0, 1];
  const given: [number, number] = [from, to === from ? from + (Math.abs(from) || 1) : to];
  const count = Math.max(2, Math.abs(range[1] - range[0]) / room);
  const domain = axis.nice ? nice(...given, Math.max(5, count)) : given;
  const values =
    axis.ticks ?? ticks(...domain, count).filter((value) => !axis.whole || Number.isInteger(value));
  // One notation for the whole axis: 8K beside 10K, never 8,000.
  const format =
    axis.format ?? (values.some((value) => Math.abs(value) >= 1e4) ? formatCompact : formatExact);
  return [linearScale(domain, range), values.map((value) => ({ value, text: format(value) }))];
}

/** Margins are in ems, so that a chart on the projector is the same chart in larger type. */
export function layOut(size: Size, xAxis: Axis, yAxis: Axis): Layout {
  const { em } = size;
  const top = (yAxis.label ? 2.1 : 0.3) * em;
  const height = Math.max(1, size.height - top - 3.1 * em);
  const [y, yTicks] = scaleOf(yAxis, [height, 0], 3.2 * em);
  const left = (1.25 + 0.6 * Math.max(0, ...yTicks.map(({ text }) => lettersIn(text)))) * em;
  const width = Math.max(1, size.width - left - 1.2 * em);
  const [x, xTicks] = scaleOf(xAxis, [0, width], Math.max(5 * em, width / 8));
  return { plot: { x, y, width, height, em }, left, top, ticks: { x: xTicks, y: yTicks } };
}

export function Axes({
  layout,
  xLabel,
  yLabel,
}: {
  layout: Layout;
  xLabel: string;
  yLabel: string;
}): ReactNode {
  const { x, y, width, height, em } = layout.plot;
  return (
    <g>
      {layout.ticks.y.map(({ value, text }) => (
        <g key={value} transform={`translate(0 ${y(value)})`}>
          <line className={value === 0 ? 'axis' : 'grid'} x2={width} />
          <text x={-em} y={0.35 * em} textAnchor="end">
            {text}
          </text>
        </g>
      ))}
      {layout.ticks.x.map(({ value, text }) => (
        <g key={value} transform={`translate(${x(value)} ${height})`}>
          <line className="axis" y2={0.3 * em} />
          <text y={1.55 * em} textAnchor="middle">
            {text}
          </text>
        </g>
      ))}
      <line className="axis" x2={width} y1={height} y2={height} />
      <text x={width + em} y={height + 2.8 * em} textAnchor="end">
        {xLabel}
      </text>
      <text x={-layout.left} y={-1.1 * em}>
        {yLabel}
      </text>
    </g>
  );
}
