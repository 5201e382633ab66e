import { t } from '@lingui/core/macro';

import type { ReactNode } from 'react';
import type { Tone } from '../ui/styles/tone.js';
import type { Scale } from './scale.js';

/** What a chart's marks are drawn with: its scales, the size of its plot, and its font size in pixels. */
export interface Plot {
  x: Scale;
  y: Scale;
  width: number;
  height: number;
  em: number;
}

export type Point = [x: number, y: number];

/** How many Latin letters wide a text is: a Chinese character takes two, and a Thai vowel or tone mark none. */
export const lettersIn = (text: string): number =>
  text.replace(/\p{M}/gu, '').replace(/[\u3000-\u9fff]/g, '__').length;

interface MarkProps {
  plot: Plot;
  tone?: Tone;
}

export function Line({
  plot,
  tone = 'ink',
  points,
  dashed,
  stepped,
}: MarkProps & { points: Point[]; dashed?: boolean; stepped?: boolean }): ReactNode {
  const path = points.map(([x, y], index) =>
    stepped && index > 0 ? `H${plot.x(x)}V${plot.y(y)}` : `${index > 0 ? 'L' : 'M'}${plot.x(x)} ${plot.y(y)}`,
  );
  return <path className={`mark-${dashed ? 'dash' : 'line'} tone-${tone}`} d={path.join('')} />;
}

/** A rectangle between two corners. Many of one tone are a single path, so thousands stay quick. */
export function Bars({
  plot,
  tone = 'ink',
  bars,
  faint,
}: MarkProps & { bars: [Point, Point][]; faint?: boolean }): ReactNode {
  const { x, y } = plot;
  const outline = bars.map(
    ([[left, low], [right, high]]) => `M${x(left)} ${y(low)}H${x(right)}V${y(high)}H${x(left)}z`,
  );
  return <path className={`mark-${faint ? 'area' : 'bar'} tone-${tone}`} d={outline.join('')} />;
}

/** Text beside a point, on whichever side has room. */
export function Note({
  plot,
  tone = 'ink',
  at,
  below,
  children,
}: MarkProps & { at: Point; below?: boolean; children: string }): ReactNode {
  const [x, y] = [plot.x(at[0]), plot.y(at[1])];
  const half = lettersIn(children) * 0.29 * plot.em;
  const under = below ? y < plot.height - 2 * plot.em : y < 1.6 * plot.em;
  return (
    <text
      className={`note tone-${tone}`}
      x={Math.max(half + 4, Math.min(plot.width - half, x))}
      y={y + (under ? 1.6 : -0.85) * plot.em}
      textAnchor="middle"
    >
      {children}
    </text>
  );
}

/** A labelled line across the plot, at one value of x or of y. */
export function Rule({
  plot,
  tone = 'ink',
  axis,
  at,
  label,
}: MarkProps & { axis: 'x' | 'y'; at: number; label?: string }): ReactNode {
  const { width, height, em } = plot;
  const place = plot[axis](at);
  const leftward = axis === 'x' && place > width * 0.6;
  const text =
    axis === 'y'
      ? { x: 0.4 * em, y: place + (place < 1.2 * em ? 1.2 : -0.45) * em }
      : { x: place + (leftward ? -0.4 : 0.4) * em, y: em };
  return (
    <g className={`tone-${tone}`}>
      <path className="mark-dash" d={axis === 'y' ? `M0 ${place}H${width}` : `M${place} 0V${height}`} />
      {label && (
        <text className="note" {...text} textAnchor={leftward ? 'end' : 'start'}>
          {label}
        </text>
      )}
    </g>
  );
}

export function starPath(radius: number): string {
  const corners = Array.from({ length: 10 }, (_, index) => {
    const [angle, reach] = [(index * Math.PI) / 5, radius * (index % 2 ? 0.4 : 1.06)];
    return `${(reach * Math.sin(angle)).toFixed(2)} ${(-reach * Math.cos(angle)).toFixed(2)}`;
  });
  return `M${corners.join('L')}z`;
}

/** Marks an optimum. */
export function Star({ plot, at }: { plot: Plot; at: Point }): ReactNode {
  return (
    <path
      className="mark-star"
      transform={`translate(${plot.x(at[0])} ${plot.y(at[1])})`}
      d={starPath(0.8 * plot.em)}
    />
  );
}

export interface Dot {
  at: Point;
  tone?: Tone;
  hollow?: boolean;
  label?: string;
}

/** Dots that fall on one spot become one larger dot. Those beyond the axes sit on the edge. */
export function Dots({ plot, dots }: { plot: Plot; dots: Dot[] }): ReactNode {
  const [x, y] = [plot.x.clamped, plot.y.clamped];
  const spots = new Map<string, Dot[]>();
  for (const dot of dots) {
    const key = [Math.round(x(dot.at[0]) / 3), Math.round(y(dot.at[1]) / 3), dot.tone, dot.hollow].join();
    if (!spots.get(key)?.push(dot)) spots.set(key, [dot]);
  }
  const largest = Math.max(8, ...Array.from(spots.values(), (spot) => spot.length));
  return [...spots]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([key, spot]) => {
      const { at, tone = 'ink', hollow } = spot[0];
      const labels = spot.flatMap((dot) => dot.label ?? []);
      // At most 0.8 em, so that a dot on an axis stays clear of its labels.
      const radius = 0.4 * plot.em * Math.sqrt(1 + (3 * (spot.length - 1)) / (largest - 1));
      return (
        <g key={key}>
          <circle
            className={`mark-${hollow ? 'ring' : 'dot'} tone-${tone}`}
            cx={x(at[0])}
            cy={y(at[1])}
            r={radius}
          />
          {labels.length > 0 && (
            <Note {...{ plot, tone }} at={[plot.x.invert(x(at[0])), plot.y.invert(y(at[1]))]} below>
              {labels.length > 3 ? t`${labels[0]} and ${labels.length - 1} more` : labels.join(', ')}
            </Note>
          )}
        </g>
      );
    });
}
