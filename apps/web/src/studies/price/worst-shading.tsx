import type { PriceBox } from '@raildeal/model';
import type { ReactNode } from 'react';
import { extentOf } from '../../charts/axes.js';
import type { Plot } from '../../charts/marks.js';

const BANDS = 12;

/** Cells of a box of prices, darker where the value is higher. Each band is one path of runs of cells. */
export function WorstShading({
  plot,
  box,
  rows,
}: {
  plot: Plot;
  box: PriceBox;
  rows: number[][];
}): ReactNode {
  const highest = extentOf(rows.flat())[1];
  const x = (cell: number): string =>
    plot.x(box.fee[0] + ((box.fee[1] - box.fee[0]) * cell) / rows[0].length).toFixed(1);
  const y = (cell: number): string =>
    plot.y(box.rate[0] + ((box.rate[1] - box.rate[0]) * cell) / rows.length).toFixed(1);
  const outlineAbove = (level: number): string =>
    rows
      .flatMap((row, up) =>
        row.map((value, across) => {
          if (value < level || row[across - 1] >= level) return '';
          const end = row.findIndex((later, cell) => cell > across && later < level);
          return `M${x(across)} ${y(up)}H${x(end < 0 ? row.length : end)}V${y(up + 1)}H${x(across)}z`;
        }),
      )
      .join('');
  return Array.from({ length: highest > 0 ? BANDS : 0 }, (_, band) => (
    <path
      key={band}
      className="mark-bar tone-railroad"
      fillOpacity={0.1}
      d={outlineAbove((highest * (band + 0.5)) / BANDS)}
    />
  ));
}
