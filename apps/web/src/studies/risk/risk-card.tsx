import { ANALYSIS_LIMITS, type Risk, type Spread } from '@raildeal/model';
import type { StudySettings } from '@raildeal/protocol';
import { useMemo, type ReactNode } from 'react';
import { extentOf } from '../../charts/axes.js';
import { Chart } from '../../charts/chart.js';
import { Bars, Rule } from '../../charts/marks.js';
import { DataTable } from '../../ui/layout/data-table.js';
import { formatAmount, formatCount, formatPercent } from '../../ui/text/format.js';
import { useUnits } from '../../ui/text/units.js';
import { Analysed } from '../analysis/analysed.js';
import { type Analysis, useAnalysis } from '../analysis/use-analysis.js';
import { useBench } from '../bench.js';
import { CheckedNumber, PercentField } from '../checked-fields.js';

const SIDES = { railroad: 'The railroad earns', shipper: 'The shipper saves' };

function SpreadChart({ side, spread }: { side: keyof typeof SIDES; spread: Spread }): ReactNode {
  const units = useUnits();
  const { bins, low, high, expected } = spread;
  const label = `${units.currency} per contract`;
  return (
    <Chart
      title={
        low === high
          ? `${SIDES[side]} ${units.money(low)}`
          : `${SIDES[side]} ${formatAmount(low)} to ${units.money(high)}, 9 times in 10`
      }
      download={`${side}-risk`}
      height={13}
      x={{ label, domain: extentOf([expected, ...bins.flatMap(({ from, to }) => [from, to])]) }}
      y={{
        label: 'Share of runs',
        domain: [0, 1.2 * extentOf(bins.map((bin) => bin.probability))[1]],
        format: (share) => formatPercent(share),
      }}
      table={() => ({
        columns: [label, 'Share of runs'],
        rows: bins.map(({ from, to, probability }) => [
          `${formatAmount(from)} to ${formatAmount(to)}`,
          formatPercent(probability, 1),
        ]),
      })}
    >
      {(plot) => (
        <>
          <Bars
            plot={plot}
            tone={side}
            bars={bins.map(({ from, to, probability }) => [
              [from, 0],
              [to - 0.1 * (to - from), probability],
            ])}
          />
          <Rule plot={plot} axis="x" at={expected} label="Expected" />
        </>
      )}
    </Chart>
  );
}

function Spreads({ railroadProfit, shipperSaving, shipperCost, runs, days }: Risk): ReactNode {
  const spreads = {
    'Railroad’s profit': railroadProfit,
    'Shipper’s saving': shipperSaving,
    'Shipper’s cost': shipperCost,
  };
  const { currency } = useUnits();
  const { past } = useBench();
  return (
    <>
      <div className="halves">
        <SpreadChart side="railroad" spread={railroadProfit} />
        <SpreadChart side="shipper" spread={shipperSaving} />
      </div>
      <DataTable
        label="Spread over the contract"
        columns={[`${currency} per contract`, 'Expected', 'Lowest 5%', 'Median', 'Highest 5%', 'Below zero']}
        rows={Object.entries(spreads).map(([name, { expected, low, median, high, chanceBelowZero }]) => [
          name,
          ...[expected, low, median, high].map(formatAmount),
          formatPercent(chanceBelowZero, 1),
        ])}
      />
      <p className="muted small">
        From {formatCount(runs, 'run')} of {formatCount(days, 'day')}, for the shipper as assumed.{' '}
        {past
          ? 'The runs allow for busy spells and drift like your history’s, and for the fit’s own error. They cannot foresee a change unlike any in the history.'
          : 'With no history of days to go by, each day is drawn independently, so a long slump is not in this spread.'}
      </p>
    </>
  );
}

/** The spread of the contract on the table. */
export function useRisk(): Analysis<'risk'> {
  const { study, past } = useBench();
  const { scenario, contract, settings } = study;
  const options = useMemo(() => ({ ...settings.risk, history: past?.values }), [settings.risk, past]);
  return useAnalysis('risk', scenario, contract, options);
}

export function RiskCard(): ReactNode {
  const { study, configure } = useBench();
  const { risk } = study.settings;
  const set = (changes: Partial<StudySettings['risk']>): void => configure({ risk: { ...risk, ...changes } });
  const variation = {
    range: [0, 100 * ANALYSIS_LIMITS.volatility] as [number, number],
    hint: 'Daily variation. 0 is fixed.',
  };
  return (
    <section className="card stack" aria-label="Simulation">
      <h2>How much is down to luck?</h2>
      <Analysed analysis={useRisk()} what="the simulation">
        {(answer) => <Spreads {...answer} />}
      </Analysed>
      <details>
        <summary>Vary the rates, or change the runs</summary>
        <div className="fields short">
          <CheckedNumber label="Runs" whole value={risk.runs} onChange={(runs) => set({ runs })} />
          <CheckedNumber
            label="Seed"
            whole
            hint="Same seed, same days."
            value={risk.seed}
            onChange={(seed) => set({ seed })}
          />
          <PercentField
            label="Freight rate varies"
            {...variation}
            value={risk.rateVolatility}
            onChange={(rateVolatility) => set({ rateVolatility })}
          />
          <PercentField
            label="Truck rate varies"
            {...variation}
            value={risk.truckRateVolatility}
            onChange={(truckRateVolatility) => set({ truckRateVolatility })}
          />
        </div>
      </details>
    </section>
  );
}
