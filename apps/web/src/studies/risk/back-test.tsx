import { BACK_TEST_LIMITS, type BackTest, type BackTestPeriod, placeInBand } from '@raildeal/model';
import type { PastDays } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { extentOf } from '../../charts/axes.js';
import { Chart } from '../../charts/chart.js';
import { Bars, Dots, Line, type Point } from '../../charts/marks.js';
import { DataTable } from '../../ui/layout/data-table.js';
import { formatAmount, formatCount, formatPercent } from '../../ui/text/format.js';
import { Notice } from '../../ui/layout/notice.js';
import { useUnits } from '../../ui/text/units.js';
import { Analysed } from '../analysis/analysed.js';
import { useAnalysis } from '../analysis/use-analysis.js';
import { useBench } from '../bench.js';
import { pricesOf } from '../words.js';

/** In a sentence, for the chart and the summary. */
export function verdictOf({ periods, below, within, above }: BackTest): string {
  const quoted = below + within + above;
  if (quoted === 0)
    return `The earlier days gave no safe quote for any of the ${formatCount(periods.length, 'period')}`;
  const misses = [below && `below it in ${below}`, above && `above it in ${above}`]
    .filter(Boolean)
    .join(' and ');
  return `On days that the fit never saw, profit was within its 90% band in ${within} of ${formatCount(quoted, 'period')}${misses && `, ${misses}`}`;
}

function Periods({ test, past }: { test: BackTest; past: PastDays }): ReactNode {
  const units = useUnits();
  const { periods } = test;
  const quoted = periods.flatMap(({ quote, ...period }) => (quote ? [{ ...period, quote }] : []));
  const broken = quoted.filter(
    ({ leastProfit, quote }) => leastProfit < quote.worstProfit * (1 - 1e-9),
  ).length;
  const dayAt = (index: number): string => past.dates?.[index] ?? `Day ${index + 1}`;
  const span = ({ from, days }: BackTestPeriod, low: number, high = low): [Point, Point] => [
    [from + 0.06 * days, low],
    [from + 0.94 * days, high],
  ];
  const table = {
    textColumns: 2,
    columns: [
      'From',
      'Quote from the earlier days',
      'Change in demand',
      'Expected',
      'Earned',
      'Promised at worst',
      'Earned at worst',
    ],
    rows: periods.map(({ from, demandChange, quote, railroadProfit, leastProfit }) => [
      dayAt(from).replaceAll('-', '\u2011'),
      quote ? pricesOf(quote) : 'None',
      demandChange === null ? '–' : `${demandChange >= 0.005 ? '+' : ''}${formatPercent(demandChange)}`,
      ...[quote?.railroadProfit, railroadProfit, quote?.worstProfit, leastProfit].map((amount) =>
        formatAmount(quote && amount !== undefined ? amount : NaN),
      ),
    ]),
  };
  return (
    <>
      <Chart
        title={verdictOf(test)}
        subtitle={`Each period of ${formatCount(periods[0].days, 'day')} was quoted from the days before it alone, and then billed on the volumes that it really had.`}
        download="back-test"
        x={{ label: 'Day of the history', domain: [periods[0].from, past.values.length], whole: true }}
        y={{
          label: `Railroad’s profit, ${units.perDay}`,
          domain: extentOf([
            0,
            ...periods.flatMap(({ low, high, railroadProfit }) => [low, high, railroadProfit]),
          ]),
          nice: true,
        }}
        legend={[
          { label: '90% band', mark: 'area', tone: 'railroad' },
          { label: 'Expected', mark: 'line', tone: 'railroad' },
          { label: 'Earned', mark: 'dot' },
        ]}
        table={() => ({
          columns: ['From', `Low end, ${units.perDay}`, 'Earned', 'High end'],
          rows: quoted.map(({ from, low, railroadProfit, high }) => [
            dayAt(from),
            ...[low, railroadProfit, high].map(formatAmount),
          ]),
        })}
      >
        {(plot) => (
          <>
            <Bars
              plot={plot}
              tone="railroad"
              faint
              bars={quoted.map((period) => span(period, period.low, period.high))}
            />
            {quoted.map((period) => (
              <Line
                key={period.from}
                plot={plot}
                tone="railroad"
                points={span(period, period.quote.railroadProfit)}
              />
            ))}
            <Dots
              plot={plot}
              dots={quoted.map((period) => ({
                at: [period.from + period.days / 2, period.railroadProfit],
                tone: placeInBand(period) === 'below' ? 'bad' : 'ink',
              }))}
            />
          </>
        )}
      </Chart>
      <DataTable label="Back-test" {...table} />
      <p className="muted small">
        Profit, in {units.perDay}. “Earned at worst” is what the least favourable of the doubted shippers
        would have paid on those days.
      </p>
      {broken > 0 && (
        <Notice tone="warn">
          In {broken} of {formatCount(quoted.length, 'period')} that is less than the quote promised at worst,
          because those days differed from the earlier ones by more than the doubts allow. A wider doubt about
          demand makes the promise safer.
        </Notice>
      )}
    </>
  );
}

function Tested({ past }: { past: PastDays }): ReactNode {
  const { study, quoteOptions } = useBench();
  return (
    <Analysed
      analysis={useAnalysis('backTest', study.scenario, past.values, quoteOptions)}
      what="the back-test"
    >
      {(test) => <Periods {...{ test, past }} />}
    </Analysed>
  );
}

export function BackTestCard(): ReactNode {
  const { study, past, home } = useBench();
  const needs =
    study.history && !past
      ? 'single days, and this history holds averages over longer periods'
      : `at least ${BACK_TEST_LIMITS.leastDays} past days`;
  return (
    <section className="card stack tight" aria-label="Back-test">
      <h2>Would quoting this way have worked?</h2>
      {past && past.values.length >= BACK_TEST_LIMITS.leastDays ? (
        <Tested past={past} />
      ) : (
        <p className="muted">
          A back-test quotes from your earlier days and bills the later ones. It needs {needs}. Bring a file
          under <Link href={`${home}/demand`}>Inputs</Link>.
        </p>
      )}
    </section>
  );
}
