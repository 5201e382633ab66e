import { t } from '@lingui/core/macro';
import {
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { Button } from '../ui/forms/button.js';
import { DataTable, type TableData } from '../ui/layout/data-table.js';
import { saveFile } from '../ui/browser/save-file.js';
import { Axes, layOut, type Axis, type Size } from './axes.js';
import { exportSvg } from './export-svg.js';
import { Legend, type LegendEntry } from './legend.js';
import type { Plot, Point } from './marks.js';
import './charts.css';

/** What every ready-made chart lets its page decide. */
export interface ChartCaption {
  /** States the finding. */
  title: string;
  subtitle?: string;
  /** Offers the chart as an SVG file of this name, without the extension. */
  download?: string;
  /** Of the plot with its axes, in rems. */
  height?: number;
}

interface ChartProps extends ChartCaption {
  x: Axis;
  y: Axis;
  legend?: LegendEntry[];
  /** Called only once the reader opens the table. */
  table: () => TableData;
  /** A click in the plot. Give the keyboard another way to the same thing. */
  onPick?: (point: Point) => void;
  children: (plot: Plot) => ReactNode;
}

/** A chart's frame: it fits its container, and gives its children the scales to draw with. */
export function Chart({
  title,
  subtitle,
  download,
  height = 15,
  x,
  y,
  legend,
  table,
  onPick,
  children,
}: ChartProps): ReactNode {
  const figure = useRef<HTMLElement>(null);
  const area = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>();
  const [showsTable, setShowsTable] = useState(false);

  useLayoutEffect(() => {
    const element = area.current;
    if (!element) return undefined;
    const measure = (): void =>
      setSize({
        width: element.clientWidth,
        height: element.clientHeight,
        em: parseFloat(getComputedStyle(element).fontSize),
      });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);

  const layout = size?.width ? layOut(size, x, y) : undefined;

  function pick({ clientX, clientY, currentTarget }: MouseEvent<SVGElement>): void {
    if (!layout) return;
    const { plot, left, top } = layout;
    const box = currentTarget.getBoundingClientRect();
    onPick?.([plot.x.invert(clientX - box.left - left), plot.y.invert(clientY - box.top - top)]);
  }

  return (
    <figure ref={figure} className="chart">
      <figcaption>
        <strong>{title}</strong>
        {subtitle && <span>{subtitle}</span>}
      </figcaption>
      <div ref={area} className="plot" style={{ '--plot-height': `${height}rem` } as CSSProperties}>
        {layout && (
          <svg
            width="100%"
            height="100%"
            // A page is printed without being measured again, so the drawing scales to the paper instead.
            viewBox={`0 0 ${size?.width} ${size?.height}`}
            role="img"
            aria-label={title}
            className={onPick && 'pickable'}
            onClick={pick}
          >
            <g transform={`translate(${layout.left} ${layout.top})`}>
              <Axes layout={layout} xLabel={x.label} yLabel={y.label} />
              {children(layout.plot)}
            </g>
          </svg>
        )}
      </div>
      {legend && <Legend entries={legend} />}
      <div className="chart-foot no-print">
        <details onToggle={(event) => setShowsTable(event.currentTarget.open)}>
          <summary>{t`Show as a table`}</summary>
          {showsTable && <DataTable label={title} {...table()} />}
        </details>
        {download && (
          <Button
            compact
            variant="quiet"
            onClick={() => figure.current && saveFile(exportSvg(figure.current), `${download}.svg`)}
          >
            Save as SVG
          </Button>
        )}
      </div>
    </figure>
  );
}
