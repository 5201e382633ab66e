import { spellDate } from '@raildeal/model';
import type { FitAnswer } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { extentOf } from '../../charts/axes.js';
import { Chart } from '../../charts/chart.js';
import { Dots, Line, type Point, Rule } from '../../charts/marks.js';
import { formatAmount, formatNumber } from '../../ui/text/format.js';
import { useUnits } from '../../ui/text/units.js';

const DAY_MS = 86_400_000;
const MOST_DOTS = 120;
const MOST_STRETCHES = 400;

const dayOf = (date: string): number => Date.parse(date) / DAY_MS;

/** The lowest and highest point of each stretch, so that a long history keeps its spikes. */
function thinned(points: Point[]): Point[] {
  const stride = Math.ceil(points.length / MOST_STRETCHES);
  if (stride < 3) return points;
  return Array.from({ length: Math.ceil(points.length / stride) }, (_, at) => {
    const stretch = points.slice(at * stride, (at + 1) * stride).sort((a, b) => a[1] - b[1]);
    return [stretch[0], stretch[stretch.length - 1]].sort((a, b) => a[0] - b[0]);
  }).flat();
}

/** A few days, first days of months or first days of years, whichever suit the span. */
function calendarTicks([first, last]: [number, number]): {
  ticks: number[];
  format: (day: number) => string;
} {
  const spell = (options: Intl.DateTimeFormatOptions) => (day: number) =>
    new Date(day * DAY_MS).toLocaleDateString('en-GB', { ...options, timeZone: 'UTC' });
  const span = last - first;
  if (span < 90) {
    const step = Math.ceil((span + 1) / 4);
    const ticks = [0, 1, 2, 3].map((at) => first + at * step).filter((day) => day <= last);
    return { ticks, format: spell({ day: 'numeric', month: 'short' }) };
  }
  const months = [1, 2, 3, 6, 12, 24, 60, 120, 240].find((step) => 30.4 * step * 4.5 >= span) ?? 600;
  const start = Math.floor((12 * new Date(first * DAY_MS).getUTCFullYear()) / months) * months;
  const ticks = Array.from({ length: 20 }, (_, at) => start + at * months)
    .map((month) => Date.UTC(Math.floor(month / 12), month % 12) / DAY_MS)
    .filter((day) => day >= first && day <= last);
  return { ticks, format: spell(months < 12 ? { month: 'short', year: 'numeric' } : { year: 'numeric' }) };
}

interface HistoryChartProps {
  history: { date?: string | null; value: number }[];
  mean: number;
  period?: FitAnswer['period'];
  drift?: FitAnswer['drift'];
}

export function HistoryChart({ history, mean, period = 'day', drift }: HistoryChartProps): ReactNode {
  const units = useUnits();
  const dated = history.flatMap(({ date, value }): Point[] => (date ? [[dayOf(date), value]] : []));
  const isDated = dated.length > history.length / 2;
  const points = isDated
    ? dated.sort((a, b) => a[0] - b[0])
    : history.map(({ value }, at): Point => [at + 1, value]);
  const [first, last] = extentOf(points.map(([day]) => day));
  const domain: [number, number] = [first, Math.max(last, first + 1)];
  const label = `Demand, ${units.units} per day`;
  const verb =
    drift && `${drift.kind === 'shift' ? 'steps' : 'drifts'} ${drift.after > drift.before ? 'up' : 'down'}`;
  return (
    <Chart
      title={
        drift
          ? `Demand ${verb} from ${formatAmount(drift.before)} to ${units.volume(drift.after)} a day`
          : `Demand averages ${units.volume(mean)} a day`
      }
      subtitle={period === 'day' ? undefined : `Each point is a ${period}’s average.`}
      download="history"
      height={12}
      x={
        isDated
          ? { label: '', domain, ...calendarTicks(domain) }
          : { label: `The ${period}s in the file’s order`, domain, whole: true }
      }
      y={{ label, domain: [0, extentOf(points.map(([, value]) => value))[1] || 1], nice: true }}
      table={() => ({
        columns: [isDated ? 'Date' : 'Number', label],
        rows: history
          .slice(0, 2000)
          .map(({ date, value }, at) => [date ? spellDate(date) : formatNumber(at + 1), formatAmount(value)]),
      })}
    >
      {(plot) => (
        <>
          <g className={points.length > MOST_DOTS ? 'dense-history' : undefined}>
            <Line plot={plot} tone="shipper" points={thinned(points)} />
          </g>
          {points.length <= MOST_DOTS && (
            <Dots
              plot={{ ...plot, em: 0.6 * plot.em }}
              dots={points.map((at) => ({ at, tone: 'shipper' }))}
            />
          )}
          <Rule plot={plot} axis="y" at={mean} label={`Average ${formatAmount(mean)}`} />
          {drift?.kind === 'shift' && drift.date && (
            <Rule plot={plot} axis="x" at={dayOf(drift.date)} label={spellDate(drift.date)} />
          )}
        </>
      )}
    </Chart>
  );
}
