import { responseRegions, type Contract, type PriceBox, type ShipperMarket } from '@raildeal/model';
import { useMemo, type ReactNode } from 'react';
import type { Tone } from '../ui/tone.js';
import type { Plot, Point } from './marks.js';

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
  box: PriceBox;
  shading?: Shading;
}

interface Corner {
  at: Point;
  value: number;
}

const BANDS = 12;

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

const outlineOf = (points: Point[]): string => (points.length > 2 ? `M${points.join('L')}z` : '');

/** The centre of a polygon's area, and that area. */
function centreOf(points: Point[]): { at: Point; area: number } {
  let [twiceArea, x, y] = [0, 0, 0];
  points.forEach(([x0, y0], index) => {
    const [x1, y1] = points[(index + 1) % points.length];
    const cross = x0 * y1 - x1 * y0;
    [twiceArea, x, y] = [twiceArea + cross, x + (x0 + x1) * cross, y + (y0 + y1) * cross];
  });
  return { at: [x / (3 * twiceArea), y / (3 * twiceArea)], area: Math.abs(twiceArea) / 2 };
}

/** The best-response regions, each labelled with its bogies where there is room. */
export function Regions({ plot, market, box, shading }: RegionsProps): ReactNode {
  const [[feeFrom, feeTo], [rateFrom, rateTo]] = [box.fee, box.rate];
  const regions = useMemo(
    () => responseRegions(market, { fee: [feeFrom, feeTo], rate: [rateFrom, rateTo] }),
    [market, feeFrom, feeTo, rateFrom, rateTo],
  );
  const shapes = regions.map(({ bogies, corners }) => {
    const drawn = corners.map((corner): Corner => ({
      at: [plot.x(corner.fee), plot.y(corner.rate)],
      value: shading?.valueAt(corner, bogies) ?? 0,
    }));
    const points = drawn.map(({ at }) => at);
    return { bogies, corners: drawn, outline: outlineOf(points), ...centreOf(points) };
  });
  const highest = Math.max(0, ...shapes.flatMap(({ corners }) => corners.map(({ value }) => value)));
  const levels = Array.from(
    { length: highest > 0 ? BANDS : 0 },
    (_, band) => (highest * (band + 0.5)) / BANDS,
  );

  const { em, width, height } = plot;
  const labelled: typeof shapes = [];
  for (const shape of [...shapes].sort((a, b) => b.area - a.area)) {
    const [x, y] = shape.at;
    const inside = x > em && x < width - em && y > em / 2 && y < height - em / 2;
    const crowded = labelled.some(
      ({ at }) => Math.abs(at[0] - x) < 2.2 * em && Math.abs(at[1] - y) < 1.5 * em,
    );
    if (shape.area > 9 * em * em && inside && !crowded) labelled.push(shape);
  }

  return (
    <g className={`tone-${shading?.tone ?? 'shipper'}`}>
      {levels.map((level) => (
        <path
          key={level}
          className="mark-bar"
          fillOpacity={0.1}
          d={shapes.map(({ corners }) => outlineOf(above(corners, level))).join('')}
        />
      ))}
      {shapes.map(({ bogies, outline }) => (
        <path
          key={bogies}
          className={bogies ? 'region' : 'region tone-truck'}
          fillOpacity={shading && bogies ? 0 : bogies % 2 ? 0.1 : 0.2}
          d={outline}
        />
      ))}
      {labelled.map(({ bogies, at }) => (
        <text
          key={bogies}
          className={shading && 'note tone-ink'}
          x={at[0]}
          y={at[1] + 0.35 * em}
          textAnchor="middle"
        >
          {bogies || 'No deal'}
        </text>
      ))}
    </g>
  );
}
