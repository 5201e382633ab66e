import { type Cliffs, type ContractOutcome, distributionOf, type Market, tabulate } from '@raildeal/model';
import type { Pin } from '@raildeal/protocol';
import { useMemo, type ReactNode } from 'react';
import { StackedBars } from '../../charts/stacked-bars.js';
import { Button } from '../../ui/forms/button.js';
import { DataTable } from '../../ui/layout/data-table.js';
import { ConfirmButton } from '../../ui/layout/dialog.js';
import { formatAmount, formatExact } from '../../ui/text/format.js';
import { ErrorNotice, Waiting } from '../../ui/layout/notice.js';
import { type Units, unitsOf, useUnits } from '../../ui/text/units.js';
import { useAnalysis } from '../analysis/use-analysis.js';
import { signedOutcome, useBench } from '../bench.js';
import { NameField, NotesField } from '../checked-fields.js';
import { distanceOf, efficiencyOf, shortened } from '../words.js';

interface Column extends Pick<Pin, 'name' | 'scenario' | 'contract'> {
  market: Market;
  sd: number;
  outcome: ContractOutcome;
  cliffs?: Cliffs;
  worstProfit?: number;
}

function marginOf(cliffs: Cliffs | undefined, figure: 'truckRate' | 'demandScale'): string {
  if (!cliffs) return '…';
  const { below, value } = cliffs.figures[figure];
  return below ? distanceOf(below, value) : '–';
}

/** Each column is in its own scenario's currency and unit. */
const ROWS: Record<string, (column: Column, units: Units) => string> = {
  'Fee, per bogie per day': ({ outcome }, { currency }) => `${formatExact(outcome.fee)} ${currency}`,
  Rate: ({ outcome }, { currency, unit }) => `${formatExact(outcome.rate)} ${currency}/${unit}`,
  'Bogies on offer': ({ contract, scenario }) =>
    String(Math.min(contract.cap ?? Infinity, scenario.maxBogies)),
  'Bogies reserved': ({ outcome }) => String(outcome.bogies),
  'Profit per day': ({ outcome }, { money }) => money(outcome.railroadProfit),
  'Profit per day, at worst': ({ worstProfit }, { money }) =>
    worstProfit === undefined ? '…' : money(worstProfit),
  'Profit per contract': ({ outcome, scenario }, { money }) => money(outcome.railroadProfit * scenario.days),
  'Saving per day': ({ outcome }, { money }) => money(outcome.shipperSaving),
  'Saving per contract': ({ outcome, scenario }, { money }) => money(outcome.shipperSaving * scenario.days),
  Efficiency: ({ outcome }) => efficiencyOf(outcome.efficiency),
  'Cliff: trucks cheaper by': ({ cliffs }) => marginOf(cliffs, 'truckRate'),
  'Cliff: demand lower by': ({ cliffs }) => marginOf(cliffs, 'demandScale'),
};

/** Shown only where the columns differ. */
const ASSUMPTIONS: typeof ROWS = {
  'Truck rate': ({ scenario }, { currency, unit }) =>
    `${formatExact(scenario.truckRate)} ${currency}/${unit}`,
  'Demand’s distribution': ({ scenario }) => scenario.demand.family,
  'Average demand per day': ({ market }, { volume }) => volume(market.meanDemand),
  'Demand’s standard deviation': ({ sd }, { volume }) => volume(sd),
  'Tank capacity': ({ scenario }, { volume }) => volume(scenario.tankCapacity),
  'Fleet, bogies': ({ scenario }) => formatAmount(scenario.maxBogies),
  'Contract length, days': ({ scenario }) => formatAmount(scenario.days),
  'Cost of a bogie per day': ({ scenario }, { money }) => money(scenario.bogieCost),
  'Cost of a haul': ({ scenario }, { money }) => money(scenario.haulCost),
  'Least saving per day': ({ scenario }, { money }) => money(scenario.minSaving),
};

export function usePinOutcomes(): Column[] {
  const { pins } = useBench().study;
  return useMemo(
    () =>
      pins.map(({ name, scenario, contract }) => {
        const market = tabulate(scenario);
        return {
          name,
          scenario,
          contract,
          market,
          sd: distributionOf(scenario.demand).sd,
          outcome: signedOutcome(market, contract, scenario.minSaving),
        };
      }),
    [pins],
  );
}

function Comparison(): ReactNode {
  const { study, market, outcome, stress, doubts } = useBench();
  const { scenario, contract, pins } = study;
  const units = useUnits();
  const [own, pinned] = [useAnalysis('cliffs', scenario, contract), useAnalysis('compared', pins, doubts)];
  const sd = useMemo(() => distributionOf(scenario.demand).sd, [scenario]);
  const columns: Column[] = [
    {
      name: 'On the table',
      scenario,
      contract,
      market,
      sd,
      outcome,
      cliffs: own.result?.answer,
      worstProfit: stress?.worstProfit,
    },
    ...usePinOutcomes().map((pin, index) => ({
      ...pin,
      ...(pinned.status === 'done' && pinned.result?.answer[index]),
    })),
  ];
  const rowsOf = (readers: typeof ROWS): string[][] =>
    Object.entries(readers).map(([label, read]) => [
      label,
      ...columns.map((column) => read(column, unitsOf(column.scenario))),
    ]);
  const differing = rowsOf(ASSUMPTIONS).filter((row) => new Set(row.slice(1)).size > 1);
  const drawn = columns.filter((column) => unitsOf(column.scenario).currency === units.currency);
  const richest = drawn.reduce((best, next) =>
    next.outcome.railroadProfit >= best.outcome.railroadProfit ? next : best,
  );
  return (
    <section
      className="card stack comparison"
      aria-label="Comparison"
      aria-busy={own.status === 'working' || pinned.status === 'working'}
    >
      <DataTable
        label="Contracts side by side"
        columns={['Expected', ...columns.map(({ name }, index) => <bdi key={index}>{name}</bdi>)]}
        rows={[...rowsOf(ROWS), ...differing]}
      />
      <p className="muted small">
        {differing.length
          ? 'The last rows are the assumptions that differ.'
          : 'All rest on the same figures.'}
      </p>
      <ErrorNotice error={own.error ?? pinned.error} />
      <StackedBars
        title={`“${richest.name}” earns the railroad most`}
        download="comparison"
        axisLabel={units.perDay}
        parts={[
          { label: 'Railroad’s profit', tone: 'railroad' },
          { label: 'Shipper’s saving', tone: 'shipper' },
        ]}
        rows={drawn.map(({ name, outcome }) => ({
          label: shortened(name, 40),
          values: [outcome.railroadProfit, outcome.shipperSaving],
        }))}
        format={formatAmount}
      />
    </section>
  );
}

export function CompareView(): ReactNode {
  const { study, edit, tryContract } = useBench();
  const { pins } = study;
  if (pins.length === 0) {
    return (
      <div className="card">
        <Waiting>
          <h2>Nothing pinned yet</h2>
          <p>
            Press <strong>Pin</strong> to keep the contract on the table with its scenario. Then move the
            prices, and see both here side by side.
          </p>
        </Waiting>
      </div>
    );
  }
  return (
    <>
      <Comparison />
      <div className="halves">
        {pins.map((pin, index) => {
          const set = (changes: Partial<Pin>): void =>
            edit({ pins: pins.with(index, { ...pin, ...changes }) });
          return (
            <div key={index} className="inset stack tight" role="group" aria-label={`Pin ${index + 1}`}>
              <NameField
                label={`Name of pin ${index + 1}`}
                value={pin.name}
                onChange={(name) => set({ name })}
              />
              <NotesField label="Notes" value={pin.notes} onChange={(notes) => set({ notes })} />
              <div className="row">
                <Button compact onClick={() => tryContract(pin.contract)}>
                  Try its prices
                </Button>
                <ConfirmButton
                  compact
                  label="Load all"
                  question="Load this pin’s scenario and prices?"
                  confirm="Load them"
                  onConfirm={() =>
                    edit({ scenario: pin.scenario, contract: pin.contract, followsQuote: undefined })
                  }
                >
                  They replace the scenario and the contract on the table. Pin those first to keep them.
                </ConfirmButton>
                <Button compact onClick={() => edit({ pins: pins.toSpliced(index, 1) })}>
                  Remove
                </Button>
              </div>
            </div>
          );
        })}
      </div>
    </>
  );
}
