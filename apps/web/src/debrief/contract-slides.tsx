import { select, t } from '@lingui/core/macro';
import { type Contract, outcomeOf } from '@raildeal/model';
import type { Theory } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { formatAmount, formatExact } from '../ui/text/format.js';
import { LENGTHS, TankWagon } from '../ui/railway/rolling-stock.js';
import { Fleet } from '../ui/railway/train.js';
import { useUnits } from '../ui/text/units.js';
import type { ContractPair } from './findings.js';

function WagonLine({ load, children }: { load: number; children: ReactNode }): ReactNode {
  return (
    <div className="wagon-line">
      <svg viewBox={`0 0 ${LENGTHS.wagon} 36`} aria-hidden>
        <TankWagon load={load} />
      </svg>
      <p>{children}</p>
    </div>
  );
}

function RiskPanel({
  name,
  contract,
  theory,
}: {
  name: string;
  contract: Contract;
  theory: Theory;
}): ReactNode {
  const units = useUnits();
  const { market, firstBest } = theory;
  const { fee, rate } = contract;
  const { bogies, railroadProfit, shipperSaving } = outcomeOf(market, contract);
  const running = fee + rate * market.tankCapacity;
  return (
    <section className="panel">
      <h4>{name}</h4>
      <WagonLine load={0}>
        <strong className="toned tone-shipper">{t`Idle, it costs the shipper ${formatAmount(fee)}.`}</strong>{' '}
        <span>{t`The railroad makes ${formatAmount(fee - market.bogieCost)}.`}</span>
      </WagonLine>
      <WagonLine load={1}>
        <strong>{t`Running, it costs the shipper ${formatAmount(running)}.`}</strong>{' '}
        <span>{t`The railroad makes ${formatAmount(running - market.bogieCost - market.haulCost)}.`}</span>
      </WagonLine>
      <Fleet reserved={bogies} size={Math.max(bogies, firstBest.bogies, 1)} />
      <p className="upshot">
        {t`The shipper reserves ${units.wagonCount(bogies)}. Together they gain ${units.money(railroadProfit + shipperSaving)} a day.`}
      </p>
    </section>
  );
}

/** The same wagon, idle and running, under each kind of contract. */
export function RiskSlide({
  pair: { one, two, own },
  theory,
}: {
  pair: ContractPair;
  theory: Theory;
}): ReactNode {
  const { wagon } = useUnits();
  const [before, after] = [one, two].map((contract) => outcomeOf(theory.market, contract).bogies);
  return (
    <div className="explainer">
      <header>
        <h3>
          {two.fee < one.fee && after > before
            ? t`The railroad shares the risk of an idle ${select(wagon, { bogie: 'bogie', other: 'wagon' })}, so the shipper reserves more`
            : t`In this market, the second price sells no more ${select(wagon, { bogie: 'bogies', other: 'wagons' })}`}
        </h3>
        <p>
          {own
            ? t`These are this class’s typical offers, answered by a shipper who keeps its costs lowest.`
            : t`These are the railroad’s best offers in theory, not this class’s.`}
        </p>
      </header>
      <div className="panels">
        <RiskPanel
          name={t`One price: fee ${formatExact(one.fee)} (rate fixed at ${formatExact(one.rate)})`}
          contract={one}
          theory={theory}
        />
        <RiskPanel
          name={t`Two prices: fee ${formatExact(two.fee)}, rate ${formatExact(two.rate)}`}
          contract={two}
          theory={theory}
        />
      </div>
    </div>
  );
}

/** f + r·κ·[runs] is w − b·[idle], with w = f + r·κ and b = r·κ. */
export function BuybackSlide({
  contract,
  tankCapacity,
}: {
  contract: Contract;
  tankCapacity: number;
}): ReactNode {
  const { wagon, money } = useUnits();
  const perWagon = contract.rate * tankCapacity;
  const [fee, rate, whole] = [contract.fee, perWagon, contract.fee + perWagon].map(formatAmount);
  return (
    <div className="explainer">
      <header>
        <h3>{t`A fee and a rate come to the same as a full price with a refund`}</h3>
        <p>{t`Publishers do this for bookshops: unsold copies go back for a refund, so the shop dares to stock more.`}</p>
      </header>
      <div className="panels">
        <section className="panel">
          <h4>{t`Our contract`}</h4>
          <p className="upshot">{t`Pay ${money(contract.fee)} to reserve a ${select(wagon, { bogie: 'bogie', other: 'wagon' })}, and ${rate} more if it runs.`}</p>
          <WagonLine load={1}>
            <strong>{t`Running: ${fee} + ${rate} = ${whole}`}</strong>
          </WagonLine>
          <WagonLine load={0}>
            <strong>{t`Idle: ${fee}`}</strong>
          </WagonLine>
        </section>
        <section className="panel">
          <h4>{t`A buyback contract`}</h4>
          <p className="upshot">{t`Pay ${money(contract.fee + perWagon)} for a ${select(wagon, { bogie: 'bogie', other: 'wagon' })}, and get ${rate} back if it stands idle.`}</p>
          <WagonLine load={1}>
            <strong>{t`Running: ${whole}`}</strong>
          </WagonLine>
          <WagonLine load={0}>
            <strong>{t`Idle: ${whole} − ${rate} = ${fee}`}</strong>
          </WagonLine>
        </section>
      </div>
      <p className="muted footnote">{t`Amaruchkul notes the likeness in “Newsvendor Model in Rail Contract to Transport Gasoline in Thailand”.`}</p>
    </div>
  );
}
