import { BACK_TEST_LIMITS, demandProfile, doubtsInForce, type PriceGrid } from '@raildeal/model';
import {
  describeDemand,
  describeDoubt,
  describeHistory,
  describeHurt,
  describeThinSaving,
  describeTruckRates,
  historyNotes,
} from '@raildeal/protocol';
import { useMemo, useState, type ReactNode } from 'react';
import { DataTable } from '../../ui/layout/data-table.js';
import { Figure, Figures } from '../../ui/layout/figures.js';
import { capitalize, formatAmount, formatCount, formatExact, formatTime } from '../../ui/text/format.js';
import { unitsOf, useUnits } from '../../ui/text/units.js';
import { Analysed } from '../analysis/analysed.js';
import { useAnalysisIf } from '../analysis/use-analysis.js';
import { termsIn, useBench } from '../bench.js';
import { usePinOutcomes } from '../compare/compare-view.js';
import { MoneyTable } from '../contract-panel.js';
import { ValleyChart } from '../quote/valley-chart.js';
import { verdictOf } from '../risk/back-test.js';
import { useRisk } from '../risk/risk-card.js';
import { RobustContract } from '../what-if/possible-shippers.js';
import { bogiesOf, efficiencyOf, freightUnitOf, isSameContract, pricesOf, shortened } from '../words.js';

/** What fits on the page. The workbook has the rest. */
const ROOM = { pins: 4, notes: 320 };

const NO_DAYS: number[] = [];

function boundsOf({ min, max, step }: PriceGrid): string {
  if (min === max) return `fixed at ${formatExact(min)}`;
  return `from ${formatExact(min)}${max === undefined ? '' : ` to ${formatExact(max)}`} in steps of ${formatExact(step)}`;
}

function Assumptions(): ReactNode {
  const { study, doubts, today } = useBench();
  const { scenario, history, baseline } = study;
  const units = useUnits();
  const { mean, low, high } = useMemo(() => demandProfile(scenario.demand), [scenario.demand]);
  const lines = {
    Demand: `${capitalize(describeDemand(scenario.demand, formatExact))}. On average ${units.volume(mean)} a day; ${formatAmount(low)} to ${formatAmount(high)} on 9 days in 10.`,
    History: history
      ? [`${shortened(history.source, 90)}: ${describeHistory(history)}.`, ...historyNotes(history)].join(' ')
      : 'None uploaded.',
    Route: `Tanks of ${formatExact(scenario.tankCapacity)} ${units.units}, a fleet of ${bogiesOf(scenario.maxBogies)}, ${formatCount(scenario.days, 'day')}. Trucks cost ${formatExact(scenario.truckRate)} ${units.rateUnit}.`,
    'Our costs': `${formatExact(scenario.bogieCost)} ${units.feeUnit}, and ${formatExact(scenario.haulCost)} per tank hauled.`,
    Prices: `Fee ${boundsOf(scenario.fee)}; rate ${boundsOf(scenario.rate)}.`,
    Shipper: `Knows its demand’s distribution, reserves what costs it least on average, pays in full for a part-full tank, and signs for ${scenario.minSaving ? `a saving of ${units.money(scenario.minSaving)} a day` : 'any saving'}.`,
    Doubts: `The worst case allows that ${doubtsInForce(doubts)
      .map((doubt) => describeDoubt(doubt, doubts))
      .join('; ')}.`,
    Today:
      baseline && today
        ? `${capitalize(pricesOf(baseline))}. ${describeTruckRates(today, scenario.truckRate, formatExact) ?? ''}`
        : baseline === null
          ? 'Everything goes by truck.'
          : 'Not given.',
  };
  return (
    <dl className="assumptions">
      {Object.entries(lines).map(([name, text]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}

function Findings(): ReactNode {
  const { study, quote, quoteOptions, stress, doubts, outcome, past } = useBench();
  const { scenario, contract, shippers, settings } = study;
  const units = useUnits();
  const isTestable = past !== undefined && past.values.length >= BACK_TEST_LIMITS.leastDays;
  const backTest = useAnalysisIf(isTestable, 'backTest', scenario, past?.values ?? NO_DAYS, quoteOptions);
  return (
    <>
      <Analysed analysis={quote} what="the quote">
        {({ quote: found, optimum }) => (
          <p>
            {!found && 'No allowed contract earns a profit from every doubted shipper. '}
            {found &&
              (isSameContract(termsIn(found.contract, scenario.maxBogies), contract)
                ? 'This is the quote: no allowed contract in round prices earns more at worst. '
                : `The quote, ${pricesOf(found.contract)}, would earn ${units.money(found.stress.worstProfit)} a day at worst. `)}
            {optimum &&
              `The optimum, ${pricesOf(optimum.contract)}, earns ${formatAmount(optimum.stress.assumed.railroadProfit)} as assumed and ${formatAmount(optimum.stress.worstProfit)} at worst.`}
          </p>
        )}
      </Analysed>
      {stress && outcome.bogies > 0 && (
        <p>
          {describeHurt(stress, doubts, units.money)} {describeThinSaving(outcome)}
        </p>
      )}
      <Analysed analysis={useRisk()} what="the simulation">
        {({ railroadProfit: { low, high }, runs }) => (
          <p>
            In 9 of 10 simulated contracts the railroad earns {formatAmount(low)} to {units.money(high)} (
            {formatCount(runs, 'run')}, seed {settings.risk.seed},{' '}
            {settings.risk.rateVolatility || settings.risk.truckRateVolatility ? 'random' : 'fixed'} daily
            rates, {past ? 'spells and drift like the history’s' : 'independent days'}).
          </p>
        )}
      </Analysed>
      {isTestable && (
        <Analysed analysis={backTest} what="the back-test">
          {(test) => <p>{verdictOf(test)}.</p>}
        </Analysed>
      )}
      {shippers.length > 0 && (
        <RobustContract>
          {({ optimal, costOfNotKnowing }) =>
            optimal && (
              <p>
                Against {formatCount(shippers.length, 'possible shipper')}, {pricesOf(optimal)} has the best{' '}
                {settings.objective === 'expected' ? 'expected profit' : 'worst case'}. Not knowing which it
                is costs {units.money(costOfNotKnowing)} a day.
              </p>
            )
          }
        </RobustContract>
      )}
    </>
  );
}

/** The contract on the table, on one A4 or Letter page. */
export function Summary(): ReactNode {
  const { study, outcome } = useBench();
  const units = useUnits();
  const pins = usePinOutcomes();
  const [madeAt] = useState(Date.now);
  return (
    <article className="card summary stack" aria-label="Summary">
      <header>
        <p className="eyebrow">Contract summary · {formatTime(madeAt)}</p>
        <h2>
          <bdi>{study.name}</bdi>
        </h2>
        {study.notes && <p className="muted">{shortened(study.notes, ROOM.notes)}</p>}
      </header>
      <Figures>
        <Figure label="Reservation fee" value={formatExact(outcome.fee)} unit={units.feeUnit} />
        <Figure label="Freight rate" value={formatExact(outcome.rate)} unit={freightUnitOf(units)} />
        <Figure
          label="On offer"
          value={bogiesOf(Math.min(study.contract.cap ?? Infinity, study.scenario.maxBogies))}
        />
        <Figure label="Shipper reserves" tone="shipper" value={bogiesOf(outcome.bogies)} />
        <Figure
          label="Efficiency"
          value={efficiencyOf(outcome.efficiency)}
          unit="of the most both could gain"
        />
      </Figures>
      <div className="halves">
        <MoneyTable />
        <ValleyChart forPrint />
      </div>
      <div className="stack tight">
        <Findings />
      </div>
      {pins.length > 0 && (
        <div>
          <h3>
            Pinned, each in its own scenario
            {pins.length > ROOM.pins && ` (the first ${ROOM.pins} of ${pins.length})`}
          </h3>
          <DataTable
            label="Pinned contracts"
            columns={['Contract', 'Fee', 'Rate', 'Bogies', 'Profit per day', 'Saving per day']}
            rows={pins
              .slice(0, ROOM.pins)
              .map(({ name, scenario, outcome: deal }) => [
                <bdi key="name">{shortened(name, 36)}</bdi>,
                formatExact(deal.fee),
                formatExact(deal.rate),
                deal.bogies,
                ...[deal.railroadProfit, deal.shipperSaving].map(unitsOf(scenario).money),
              ])}
          />
        </div>
      )}
      <div>
        <h3>Assumptions</h3>
        <Assumptions />
      </div>
    </article>
  );
}
