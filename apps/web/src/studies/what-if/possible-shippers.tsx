import {
  ANALYSIS_LIMITS,
  type PossibleShipper,
  type Prospect,
  type RobustDesign,
  type RobustObjective,
} from '@raildeal/model';
import { toDigits } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Button } from '../../ui/forms/button.js';
import { DataTable } from '../../ui/layout/data-table.js';
import { SelectField } from '../../ui/forms/field.js';
import { Figure, Figures } from '../../ui/layout/figures.js';
import { formatAmount, formatExact, formatPercent } from '../../ui/text/format.js';
import { Notice } from '../../ui/layout/notice.js';
import { useUnits } from '../../ui/text/units.js';
import { Analysed } from '../analysis/analysed.js';
import { useAnalysis } from '../analysis/use-analysis.js';
import { useBench } from '../bench.js';
import { CheckedNumber, NameField } from '../checked-fields.js';
import { DemandLine } from '../demand/demand-line.js';
import { TryButton } from '../try-button.js';
import { freightUnitOf } from '../words.js';

const OBJECTIVES: Record<RobustObjective, string> = {
  expected: 'The best expected profit',
  'worst-case': 'The best worst case',
};

function ShipperFields({ index }: { index: number }): ReactNode {
  const { study, edit } = useBench();
  const { shippers, scenario } = study;
  const shipper = shippers[index];
  const set = (changes: Partial<PossibleShipper>): void =>
    edit({ shippers: shippers.with(index, { ...shipper, ...changes }) });
  const owner = `shipper ${index + 1}`;
  return (
    <div className="listed stack tight" role="group" aria-label={`Shipper ${index + 1}`}>
      <div className="fields">
        <NameField label="Name" value={shipper.name ?? ''} onChange={(name) => set({ name })} />
        <CheckedNumber
          label="Truck rate"
          unit={useUnits().rateUnit}
          placeholder={`${formatExact(scenario.truckRate)}, as assumed`}
          value={shipper.truckRate}
          onChange={(truckRate) => set({ truckRate })}
          onClear={() => set({ truckRate: undefined })}
        />
        <CheckedNumber
          label="Probability"
          unit="relative"
          value={shipper.probability}
          onChange={(probability) => set({ probability })}
        />
      </div>
      <DemandLine
        owner={owner}
        path={`shippers.${index}.demand`}
        value={shipper.demand ?? scenario.demand}
        text={shipper.demand ? undefined : 'as assumed'}
        onChange={(demand) => set({ demand })}
      >
        <Button
          compact
          aria-label={`Remove ${owner}`}
          onClick={() => edit({ shippers: shippers.toSpliced(index, 1) })}
        >
          Remove
        </Button>
      </DemandLine>
    </div>
  );
}

function Verdict({ optimal, naive, shippers, costOfNotKnowing }: RobustDesign): ReactNode {
  const units = useUnits();
  if (!optimal)
    return <Notice tone="warn">No one contract earns a profit by that measure from these shippers.</Notice>;
  const cellOf = (
    deal?: Prospect['outcomes'][number] | RobustDesign['shippers'][number]['tailored'],
  ): string => (deal?.bogies ? `${formatAmount(deal.railroadProfit)} (${deal.bogies})` : 'No deal');
  return (
    <>
      <Figures>
        <Figure label="Fee" value={formatExact(optimal.fee)} unit={units.feeUnit} />
        <Figure label="Rate" value={formatExact(optimal.rate)} unit={freightUnitOf(units)} />
        <Figure
          label="Expected profit"
          tone="railroad"
          value={formatAmount(optimal.expectedProfit)}
          unit={units.perDay}
        />
        <Figure
          label="Worst case"
          tone="railroad"
          value={formatAmount(optimal.worstProfit)}
          unit={units.perDay}
        />
        <Figure
          label="Not knowing costs"
          tone="lost"
          value={formatAmount(costOfNotKnowing)}
          unit={units.perDay}
        />
      </Figures>
      <TryButton contract={optimal}>Try the one contract</TryButton>
      <DataTable
        label="Profit from each possible shipper"
        columns={[
          `Profit, ${units.perDay} (bogies)`,
          'Chance',
          'This one contract',
          'The plain optimum',
          'If we knew',
        ]}
        rows={[
          ...shippers.map(({ name, probability, tailored }, index) => [
            <bdi key="name">{name || `Shipper ${index + 1}`}</bdi>,
            formatPercent(probability),
            ...[optimal.outcomes[index], naive?.outcomes[index], tailored].map(cellOf),
          ]),
          [
            'Expected',
            '',
            ...[
              optimal.expectedProfit,
              naive?.expectedProfit ?? 0,
              shippers.reduce(
                (sum, each) => sum + each.probability * (each.tailored?.railroadProfit ?? 0),
                0,
              ),
            ].map(formatAmount),
          ],
        ]}
      />
    </>
  );
}

export function RobustContract({
  children = (design) => <Verdict {...design} />,
}: {
  children?: (design: RobustDesign) => ReactNode;
}): ReactNode {
  const { scenario, shippers, settings } = useBench().study;
  return (
    <Analysed
      analysis={useAnalysis('robust', scenario, shippers, settings.objective)}
      what="the one contract"
    >
      {children}
    </Analysed>
  );
}

export function PossibleShippers(): ReactNode {
  const { study, edit, configure } = useBench();
  const { shippers, scenario, settings } = study;
  const trucksAt = (factor: number): number => toDigits(factor * scenario.truckRate, 4);
  const starters = [
    { name: 'Trucks 5% cheaper', probability: 25, truckRate: trucksAt(0.95) },
    { name: 'As assumed', probability: 50 },
    { name: 'Trucks 5% dearer', probability: 25, truckRate: trucksAt(1.05) },
  ];
  return (
    <section className="card stack" aria-label="Possible shippers">
      <p className="muted small">
        Unsure what trucks cost this shipper, or how much it moves? List the possibilities to get the exact
        contract that does best against them all.
      </p>
      {shippers.map((_, index) => (
        <ShipperFields key={index} index={index} />
      ))}
      {shippers.length < ANALYSIS_LIMITS.shippers && (
        <div>
          <Button
            compact
            onClick={() =>
              edit({
                shippers: shippers.length
                  ? [...shippers, { probability: shippers[shippers.length - 1].probability }]
                  : starters,
              })
            }
          >
            {shippers.length ? 'Add a shipper' : 'Start with three shippers'}
          </Button>
        </div>
      )}
      {shippers.length > 0 && (
        <>
          <div className="halves">
            <SelectField
              label="Aim for"
              value={settings.objective}
              options={OBJECTIVES}
              onChange={(objective) => configure({ objective })}
            />
          </div>
          <RobustContract />
        </>
      )}
    </section>
  );
}
