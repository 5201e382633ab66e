import { demandProfile, type PriceGrid } from '@raildeal/model';
import { describeDemand } from '@raildeal/protocol';
import { useMemo, useState, type ReactNode } from 'react';
import { Button } from '../ui/button.js';
import { DataTable } from '../ui/data-table.js';
import { Figure, Figures } from '../ui/figures.js';
import { capitalize, formatAmount, formatCount, formatExact, formatTime } from '../ui/format.js';
import { unitsOf, useUnits } from '../ui/units.js';
import { Analysed } from './analysis/analysed.js';
import { useAnalysis } from './analysis/use-analysis.js';
import { useBench } from './bench.js';
import { usePinOutcomes } from './compare/compare-view.js';
import { MoneyTable } from './contract-panel.js';
import { ContractMap } from './price/contract-map.js';
import { CliffTable } from './what-if/cliff-table.js';
import { RobustContract } from './what-if/possible-shippers.js';
import { bogiesOf, efficiencyOf, isSameContract, pricesOf, shortened } from './words.js';

/** What fits on the page. The workbook has the rest. */
const ROOM = { pins: 4, notes: 320 };

function boundsOf({ min, max, step }: PriceGrid): string {
  if (min === max) return `fixed at ${formatExact(min)}`;
  return `from ${formatExact(min)}${max === undefined ? '' : ` to ${formatExact(max)}`} in steps of ${formatExact(step)}`;
}

function Assumptions(): ReactNode {
  const { scenario, history } = useBench().study;
  const units = useUnits();
  const { mean, low, high } = useMemo(() => demandProfile(scenario.demand), [scenario.demand]);
  const lines = {
    Demand: `${capitalize(describeDemand(scenario.demand, formatExact))}. On average ${units.volume(mean)} a day; ${formatAmount(low)} to ${formatAmount(high)} on 9 days in 10.`,
    History: history
      ? `${shortened(history.source, 90)}, ${formatCount(history.values.length, 'day')}.`
      : 'None uploaded.',
    Route: `Tanks of ${formatExact(scenario.tankCapacity)} ${units.units}, a fleet of ${bogiesOf(scenario.maxBogies)}, ${formatCount(scenario.days, 'day')}. Trucks cost ${formatExact(scenario.truckRate)} ${units.rateUnit}.`,
    'Our costs': `${formatExact(scenario.bogieCost)} ${units.feeUnit}, and ${formatExact(scenario.haulCost)} per tank hauled.`,
    Prices: `Fee ${boundsOf(scenario.fee)}; rate ${boundsOf(scenario.rate)}.`,
    Shipper: `Knows its demand’s distribution, reserves what costs it least on average, pays in full for a part-full tank, and signs for ${scenario.minSaving ? `a saving of ${units.money(scenario.minSaving)} a day` : 'any saving'}.`,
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
  const { study, design, outcome } = useBench();
  const { scenario, contract, shippers, settings } = study;
  const units = useUnits();
  return (
    <>
      <Analysed analysis={design} what="the optimal contract">
        {({ optimal }) => (
          <p>
            {!optimal && 'No allowed contract earns the railroad a profit.'}
            {optimal &&
              (isSameContract(optimal, outcome)
                ? 'No allowed contract earns the railroad more.'
                : `The optimum, ${pricesOf(optimal)}, would earn ${units.money(optimal.railroadProfit)} a day.`)}
          </p>
        )}
      </Analysed>
      <Analysed analysis={useAnalysis('risk', scenario, contract, settings.risk)} what="the simulation">
        {({ railroadProfit: { low, high }, runs }) => (
          <p>
            In 9 of 10 simulated contracts the railroad earns {formatAmount(low)} to {units.money(high)} (
            {formatCount(runs, 'run')}, seed {settings.risk.seed},{' '}
            {settings.risk.rateVolatility || settings.risk.truckRateVolatility ? 'random' : 'fixed'} daily
            rates).
          </p>
        )}
      </Analysed>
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

export function SummaryView(): ReactNode {
  const { study, outcome } = useBench();
  const units = useUnits();
  const pins = usePinOutcomes();
  const [madeAt] = useState(Date.now);
  return (
    <>
      <div className="row no-print">
        <Button variant="primary" onClick={() => print()}>
          Print or save as PDF
        </Button>
        <span className="muted small">One page, A4 or Letter, about the contract on the table.</span>
      </div>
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
          <Figure label="Freight rate" value={formatExact(outcome.rate)} unit={units.rateUnit} />
          <Figure label="Shipper reserves" tone="shipper" value={bogiesOf(outcome.bogies)} />
          <Figure
            label="Efficiency"
            value={efficiencyOf(outcome.efficiency)}
            unit="of the most both could gain"
          />
        </Figures>
        <div className="halves">
          <div className="stack tight">
            <MoneyTable />
            <Findings />
          </div>
          <ContractMap forPrint />
        </div>
        <div>
          <h3>What if we are wrong?</h3>
          <CliffTable />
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
    </>
  );
}
