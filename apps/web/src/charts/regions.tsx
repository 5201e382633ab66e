import { t } from '@lingui/core/macro';
import { responseRegions, type Contract, type PriceBox, type ShipperMarket } from '@raildeal/model';
import { useMemo, type ReactNode } from 'react';
import type { Tone } from '../ui/styles/tone.js';
import { extentOf, type Size } from './axes.js';
import { lettersIn, type Plot, type Point } from './marks.js';
import { linearScale } from './scale.js';

/** Colours the plane by some value of the contract, darker where it is higher. */
export interface Shading {
  label: string;
  tone: Tone;
  /** Linear in the fee and the rate for any one number of bogies, as profit, saving and efficiency are. */
  valueAt: (contract: Contract, bogies: number) => number;
}

interface RegionsProps {
  plot: Plot;
  market: ShipperMarket;
  shading?: Shading;
}

interface Corner {
  at: Point;
  value: number;
}

const BANDS = 12;
const MOST_BORDERS = 100;

/** The part of a convex polygon where its linear value is at least `level`. */
function above(corners: Corner[], level: number): Point[] {
  return corners.flatMap(({ at, value }, index): Point[] => {
    const next = corners[(index + 1) % corners.length];
    const kept = value >= level ? [at] : [];
    if (value >= level === next.value >= level) return kept;
    const share = (level - value) / (next.value - value);
    return [...kept, [at[0] + share * (next.at[0] - at[0]), at[1] + share * (next.at[1] - at[1])]];
  });
}

/** Corners a hair apart, as where the regions meet, trip the browser into leaving a polygon unpainted. */
function outlineOf(points: Point[]): string {
  if (points.length < 3) return '';
  const corners = new Set(points.map(([x, y]) => `${Math.round(10 * x) / 10},${Math.round(10 * y) / 10}`));
  return corners.size > 2 ? `M${[...corners].join('L')}z` : '';
}

/**
 * Where a region's label goes, and how much room it has: just inside its side on the bottom or right edge of
 * the plot, where the fan of regions is widest and contracts are fewest.
 */
function labelPlace(points: Point[], { width, height, em }: Size): { at: Point; room: number } {
  const centre = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
  const sides = [0, 1].map((axis) => {
    const edge = axis === 0 ? width : height;
    const [from, to] = extentOf(
      points.filter((point) => point[axis] > edge - 0.5).map((point) => point[1 - axis]),
    );
    const middle = axis === 0 ? [edge, (from + to) / 2] : [(from + to) / 2, edge];
    const inward = Math.min(1, ((axis === 0 ? 1.1 : 0.8) * em) / (edge - centre[axis]));
    const at = middle.map((start, index) => start + inward * (centre[index] - start)) as Point;
    return { at, room: Math.max(0, to - from) };
  });
  return sides[0].room > sides[1].room ? sides[0] : sides[1];
}

interface Drawing {
  /** One outline for each level of the shading. */
  bands: string[];
  shapes: { bogies: number; outline: string }[];
  labelled: { bogies: number; at: Point }[];
}

function draw(market: ShipperMarket, box: PriceBox, size: Size, shading?: Shading): Drawing {
  const { width, height, em } = size;
  const [feeAt, rateAt] = [linearScale(box.fee, [0, width]), linearScale(box.rate, [height, 0])];
  const shapes = responseRegions(market, box).map(({ bogies, corners }) => {
    const drawn = corners.map((corner): Corner => ({
      at: [feeAt(corner.fee), rateAt(corner.rate)],
      value: shading?.valueAt(corner, bogies) ?? 0,
    }));
    const points = drawn.map(({ at }) => at);
    return { bogies, corners: drawn, outline: outlineOf(points), ...labelPlace(points, size) };
  });
  const highest = Math.max(0, ...shapes.flatMap(({ corners }) => corners.map(({ value }) => value)));
  const bands = Array.from({ length: highest > 0 ? BANDS : 0 }, (_, band) => {
    const level = (highest * (band + 0.5)) / BANDS;
    return shapes.map(({ corners }) => outlineOf(above(corners, level))).join('');
  });

  const labelled: typeof shapes = [];
  for (const shape of [...shapes].sort((a, b) => b.room - a.room)) {
    const [x, y] = shape.at;
    const crowded = labelled.some(
      ({ at }) => Math.abs(at[0] - x) < 1.7 * em && Math.abs(at[1] - y) < 1.1 * em,
    );
    if (shape.room > 0.8 * em && !crowded) labelled.push(shape);
  }
  return { bands, shapes, labelled };
}

/** The best-response regions over the whole plot, each labelled with its bogies where there is room. */
export function Regions({ plot, market, shading }: RegionsProps): ReactNode {
  const { width, height, em } = plot;
  const [[feeFrom, feeTo], [rateFrom, rateTo]] = [plot.x.domain(), plot.y.domain()];
  const { bands, shapes, labelled } = useMemo(
    () => draw(market, { fee: [feeFrom, feeTo], rate: [rateFrom, rateTo] }, { width, height, em }, shading),
    [market, feeFrom, feeTo, rateFrom, rateTo, width, height, em, shading],
  );
  return (
    <g className={`tone-${shading?.tone ?? 'shipper'}`}>
      {bands.map((outline, band) => (
        <path key={band} className="mark-bar" fillOpacity={0.1} d={outline} />
      ))}
      {shapes.map(({ bogies, outline }) => (
        <path
          key={bogies}
          className={bogies ? 'region' : 'region tone-truck'}
          fillOpacity={shading && bogies ? 0 : bogies % 2 ? 0.1 : 0.2}
          // Unshaded bands tell themselves apart, and hundreds of borders would hide the shading.
          strokeOpacity={shading && shapes.length <= MOST_BORDERS ? 1 : 0}
          d={outline}
        />
      ))}
      {labelled.map(({ bogies, at }) => (
        <text
          key={bogies}
          className={shading && 'note tone-ink'}
          x={bogies ? at[0] : Math.min(at[0], width - (0.3 + 0.3 * lettersIn(t`No deal`)) * em)}
          y={at[1] + 0.35 * em}
          textAnchor="middle"
        >
          {bogies || t`No deal`}
        </text>
      ))}
    </g>
  );
}
