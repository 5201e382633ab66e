import type { AppraisedTariff, LaneByLane } from '@raildeal/model';
import { type Pricing, pricingsOf, verdictOn } from '@raildeal/protocol';
import { useMemo, useState, type ReactNode } from 'react';
import { Button } from '../../ui/forms/button.js';
import { DataTable } from '../../ui/layout/data-table.js';
import { formatAmount } from '../../ui/text/format.js';
import { Badge } from '../../ui/layout/notice.js';
import { useUnits } from '../../ui/text/units.js';
import { Calculating } from './calculating.js';
import { LaneQuotes, ScarcityTable } from './lane-quotes.js';
import { LineDiagram } from './line-diagram.js';
import type { NetworkBench, Priced } from './network-bench.js';
import { OwnTariff, TariffPrices, TariffStress } from './tariff-terms.js';
import { useCalculation } from './use-calculation.js';

type Way = Omit<Pricing, 'key'> & { key: Pricing['key'] | 'own' };

const ownWay = (priced: AppraisedTariff): Way => ({
  ...{ key: 'own', title: 'Your tariff', isAdvised: false },
  ...{ priced, outcome: priced, worstProfit: priced.stress.worstProfit },
});

function Ways({
  ways,
  shown,
  onShow,
}: {
  ways: Way[];
  shown: Way;
  onShow: (key: Way['key']) => void;
}): ReactNode {
  return (
    <DataTable
      label="The ways to price"
      columns={[useUnits().perDay, 'At worst', 'As assumed', 'Shipper saves']}
      keys={ways.map(({ key }) => key)}
      rows={ways.map(({ key, title, isAdvised, worstProfit, outcome, priced }) => [
        <label key={key} className="check">
          <input type="radio" name="way" checked={key === shown.key} onChange={() => onShow(key)} />
          <span>
            {title} {isAdvised && <Badge tone="good">Recommended</Badge>}
          </span>
        </label>,
        <strong key="worst">{`${priced?.stress.exact === false ? '≥ ' : ''}${formatAmount(worstProfit)}`}</strong>,
        formatAmount(outcome.railroadProfit),
        formatAmount(outcome.shipperSaving),
      ])}
    />
  );
}

export function PricingView({ priced, ...bench }: NetworkBench & { priced: Priced }): ReactNode {
  const { network, laneByLane, oneTariff, isStale } = priced;
  const { doubts, tariff } = bench.study;
  const { money } = useUnits();
  const question = useMemo(
    () => (tariff && !isStale ? { network, doubts, tariff } : undefined),
    [network, doubts, tariff, isStale],
  );
  const own = useCalculation('ownTariff', question);
  const [chosen, setChosen] = useState<Way['key']>();
  const ways: Way[] = [...pricingsOf(oneTariff, laneByLane), ...(own.answer ? [ownWay(own.answer)] : [])];
  const shown = ways.find(({ key }) => key === chosen) ?? ways.find(({ isAdvised }) => isAdvised) ?? ways[0];

  function tryOwn(): void {
    const atCost = {
      fees: Object.fromEntries(network.wagons.map(({ name, cost }) => [name, cost])),
      rate: network.haulCost,
    };
    bench.edit({ tariff: (shown.priced ?? oneTariff?.safe ?? oneTariff?.best)?.tariff ?? atCost });
    setChosen('own');
  }

  return (
    <div className={`stack${isStale ? ' stale' : ''}`}>
      <section className="card stack tight">
        <div className="row spread">
          <h2>The ways to price</h2>
          {!tariff && (
            <Button compact busy={isStale} onClick={tryOwn}>
              Try your own tariff
            </Button>
          )}
        </div>
        <Ways ways={ways} shown={shown} onShow={setChosen} />
        {oneTariff && !oneTariff.best && <p className="muted small">{verdictOn(oneTariff, money)}</p>}
        {tariff && <OwnTariff tariff={tariff} onChange={(next) => bench.edit({ tariff: next })} />}
        <Calculating calculation={own} what="your tariff" />
      </section>
      <section className="card stack">
        <h2>{shown.title}: what to charge</h2>
        {shown.priced ? (
          <TariffPrices
            tariff={shown.priced.tariff}
            note={oneTariff?.best === shown.priced ? verdictOn(oneTariff, money) : undefined}
          />
        ) : (
          <LaneQuotes {...bench} network={network} lanes={(shown.outcome as LaneByLane).lanes} />
        )}
      </section>
      <section className="card">
        <LineDiagram network={network} outcome={shown.outcome} title={shown.title} />
      </section>
      <section className="card stack tight">
        {shown.priced ? (
          <TariffStress {...shown.priced.stress} />
        ) : (
          <ScarcityTable scarcity={laneByLane.scarcity} />
        )}
      </section>
    </div>
  );
}
