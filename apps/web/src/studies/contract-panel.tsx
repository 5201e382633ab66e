import { isOnGrid, snapToGrid } from '@raildeal/model';
import { toDigits } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { priceCeilings } from '../charts/price-box.js';
import { DataTable } from '../ui/layout/data-table.js';
import { formatAmount, formatExact } from '../ui/text/format.js';
import { priceLabel } from '../ui/forms/price-field.js';
import { Term } from '../ui/layout/term.js';
import { useUnits } from '../ui/text/units.js';
import { termsIn, useBench } from './bench.js';
import { CheckedNumber } from './checked-fields.js';
import { PinButton } from './compare/pin-button.js';
import { Gain } from './quote/gain.js';
import { ScenarioSliders } from './scenario-sliders.js';
import { efficiencyOf } from './words.js';

/** Unlike a player, an analyst may try a price that the bounds rule out. */
function PriceSlider({ term }: { term: 'fee' | 'rate' }): ReactNode {
  const { study, tryContract } = useBench();
  const { scenario, contract } = study;
  const [grid, value] = [scenario[term], contract[term]];
  const open = { min: 0, step: grid.step };
  const max = priceCeilings({ fee: open, rate: { ...open, max: Infinity } }, scenario)[term];
  const step = toDigits(grid.step * 10 ** Math.max(0, Math.floor(Math.log10(max / grid.step / 400))), 12);
  return (
    <CheckedNumber
      label={priceLabel(term)}
      unit={useUnits()[`${term}Unit`]}
      value={value}
      hint={
        !isOnGrid(grid, value) &&
        `Not an allowed price. The nearest is ${formatExact(snapToGrid(grid, value))}.`
      }
      slider={{ min: 0, max, step }}
      onChange={(price) => tryContract({ ...contract, [term]: price })}
    />
  );
}

export function MoneyTable(): ReactNode {
  const { study, outcome, stress, today } = useBench();
  const { days } = study.scenario;
  const row = (label: string, tone: string, amount: number): ReactNode[] =>
    [label.replace(' ', '\u00a0'), formatAmount(amount), formatAmount(amount * days)].map((text, column) => (
      <span key={column} className={`toned tone-${tone}`}>
        {text}
      </span>
    ));
  const gain = (label: string, amount: number): ReactNode[] => [
    label,
    ...[amount, amount * days].map((each, column) => <Gain key={column} amount={each} />),
  ];
  return (
    <DataTable
      label="Expected money"
      columns={[`Expected, ${useUnits().currency}`, 'Per day', 'Per contract']}
      rows={[
        row('Railroad’s profit', 'railroad', outcome.railroadProfit),
        row('At worst', 'railroad', stress?.worstProfit ?? NaN),
        row('Shipper’s saving', 'shipper', outcome.shipperSaving),
        row('Shipper’s cost', 'ink', outcome.shipperCost),
        ...(today
          ? [
              gain('Our gain on today', outcome.railroadProfit - today.railroadProfit),
              gain('Their gain on today', outcome.shipperSaving - today.shipperSaving),
            ]
          : []),
      ]}
    />
  );
}

export function ContractPanel(): ReactNode {
  const { study, outcome, tryContract } = useBench();
  const { contract, scenario } = study;
  return (
    <section className="card stack tight contract-panel no-print" aria-label="The contract on the table">
      <div className="row spread">
        <h2>On the table{study.followsQuote && ': the quote'}</h2>
        <PinButton />
      </div>
      <div className="stack tight tone-railroad">
        <PriceSlider term="fee" />
        <PriceSlider term="rate" />
        <CheckedNumber
          label="Cap"
          unit="bogies on offer"
          whole
          value={contract.cap ?? scenario.maxBogies}
          slider={{ min: 1, max: scenario.maxBogies, step: 1 }}
          onChange={(cap) => tryContract(termsIn({ ...contract, cap }, scenario.maxBogies))}
        />
      </div>
      <p className="row spread response">
        <span>
          <strong className="toned tone-shipper">{outcome.bogies}</strong>{' '}
          <Term of="bogie">{outcome.bogies === 1 ? 'bogie' : 'bogies'}</Term> reserved
        </span>
        <span>
          <strong>{efficiencyOf(outcome.efficiency)}</strong> <Term of="efficiency" />
        </span>
      </p>
      <MoneyTable />
      <details>
        <summary>Move the scenario’s figures</summary>
        <ScenarioSliders />
      </details>
    </section>
  );
}
