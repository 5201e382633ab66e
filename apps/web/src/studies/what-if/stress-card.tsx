import { doubtsInForce, type ShipperOutcome, type Stress } from '@raildeal/model';
import { describeDoubt, toDigits } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { DataTable } from '../../ui/layout/data-table.js';
import { capitalize, formatAmount, formatExact } from '../../ui/text/format.js';
import { useUnits } from '../../ui/text/units.js';
import { useBench } from '../bench.js';
import { Gain } from '../quote/gain.js';
import { bogiesOf, percentOf } from '../words.js';

const partLoadsOf = ({ dispatch }: ShipperOutcome): string =>
  dispatch === 'cheapest' ? 'the cheaper way' : 'by rail';

function Findings({ stress }: { stress: Stress }): ReactNode {
  const { doubts } = useBench();
  const units = useUnits();
  const { assumed, worst, alone, shippers } = stress;
  const doubted = doubtsInForce(doubts).sort((a, b) => alone[a] - alone[b]);
  const row = (name: ReactNode, profit: number): ReactNode[] => [
    name,
    formatAmount(profit),
    <Gain key="gain" amount={profit - assumed.railroadProfit} />,
  ];
  return (
    <>
      <DataTable
        label="What each doubt costs"
        columns={['If', `Least profit, ${units.perDay}`, 'Change']}
        rows={[
          ...doubted.map((doubt) => row(capitalize(describeDoubt(doubt, doubts)), alone[doubt])),
          row(<strong>Any of these together</strong>, stress.worstProfit),
        ]}
      />
      <p className="muted small">
        The worst shipper pays {formatExact(toDigits(worst.truckRate, 6))} {units.rateUnit} for trucks, has{' '}
        {percentOf(worst.demandScale)} of the demand, sends part loads {partLoadsOf(worst)}, and reserves{' '}
        {worst.worstBogies ? bogiesOf(worst.worstBogies) : 'nothing'}.
      </p>
      <details>
        <summary>Every doubted shipper</summary>
        <DataTable
          label="Every doubted shipper"
          columns={['Part loads go', 'Truck rate', 'Demand', 'May reserve', `Least profit, ${units.perDay}`]}
          rows={shippers.map((shipper) => [
            capitalize(partLoadsOf(shipper)),
            formatExact(toDigits(shipper.truckRate, 6)),
            percentOf(shipper.demandScale),
            [...new Set([shipper.fewestBogies, shipper.mostBogies])].join(' to '),
            formatAmount(shipper.worstProfit),
          ])}
        />
      </details>
    </>
  );
}

export function StressCard(): ReactNode {
  const { stress } = useBench();
  return (
    <section className="card stack tight" aria-label="Stress test" aria-busy={!stress}>
      <h2>What if the shipper is not as we assume?</h2>
      {stress ? <Findings stress={stress} /> : <p className="muted">Working it out…</p>}
    </section>
  );
}
