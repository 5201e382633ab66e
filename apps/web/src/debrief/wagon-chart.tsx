import { select, t } from '@lingui/core/macro';
import { bestResponse, type Contract, jointSurplus } from '@raildeal/model';
import type { StageDebrief, Theory } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Chart } from '../charts/chart.js';
import { Bars, Rule, type Point } from '../charts/marks.js';
import { formatAmount, formatExact, formatPercent } from '../ui/text/format.js';
import { useUnits } from '../ui/text/units.js';
import { typicalOffer } from './findings.js';

interface WagonChartProps {
  theory: Theory;
  /** A stage with the fee alone. */
  stage: StageDebrief;
  download?: string;
}

/** What each further wagon is worth and costs, and where the fee stops the shipper. */
export function WagonChart({ theory, stage, download }: WagonChartProps): ReactNode {
  const units = useUnits();
  const { market, firstBest } = theory;
  const { bogieCost, haulCost, tankCapacity } = market;
  const wastes = (contract: Contract): boolean => bestResponse(market, contract) < firstBest.bogies;
  const typical = typicalOffer(stage);
  const { optimal } = theory.stages[stage.index];
  const own = typical && (wastes(typical) || !optimal);
  const contract = (own ? typical : optimal) ?? { fee: stage.fee.min, rate: stage.rate.min };
  const reserved = bestResponse(market, contract);

  const worthOf = (wagon: number): number =>
    jointSurplus(market, wagon) - jointSurplus(market, wagon - 1) + bogieCost;
  const shown = Math.min(
    market.tanksUsed.length - 1,
    Math.ceil(1.2 * Math.max(reserved, firstBest.bogies, 4)),
  );
  const wagons = Array.from({ length: shown }, (_, index) => index + 1);
  const bars = wagons.map((wagon): [Point, Point] => [
    [wagon - 0.4, 0],
    [wagon + 0.4, Math.max(0, worthOf(wagon))],
  ]);
  const wanted = Math.max(reserved, firstBest.bogies);
  const lost = firstBest.surplus - jointSurplus(market, reserved);
  const [fee, next] = [formatExact(contract.fee), reserved + 1];
  // Only where the rate just covers the hauling is a wagon's worth also what the shipper would pay for it.
  const feeCompares = Math.abs(contract.rate * tankCapacity - haulCost) < 1e-9;
  const worthLabel = t`What the ${select(units.wagon, { bogie: 'bogie', other: 'wagon' })} is worth, ${units.perDay}`;

  const running = market.tanksUsed[next] - market.tanksUsed[reserved];
  const source = own
    ? t`This class’s typical fee was ${fee}.`
    : t`The fee that earns a railroad most is ${fee}.`;
  const caption = wastes(contract)
    ? {
        title: t`${select(units.wagon, { bogie: 'Bogie', other: 'Wagon' })} ${next} is worth ${formatAmount(worthOf(next))} and costs only ${formatAmount(bogieCost)}, but at a fee of ${fee} it is not reserved`,
        subtitle: t`It would run on ${formatPercent(running)} of days, and each time save ${formatAmount(worthOf(next) / running)}: the trucks’ bill, less ${formatAmount(haulCost)} for hauling. But the shipper would pay the fee on idle days too. ${source}`,
      }
    : {
        title: t`Here one price wastes nothing: every ${select(units.wagon, { bogie: 'bogie', other: 'wagon' })} worth having is reserved`,
        subtitle: t`${source} The last ${select(units.wagon, { bogie: 'bogie', other: 'wagon' })} reserved is worth ${units.money(worthOf(Math.max(1, reserved)))} a day, and costs ${formatAmount(bogieCost)}.`,
      };
  return (
    <Chart
      {...caption}
      download={download}
      height={20}
      x={{
        label: t`${select(units.wagon, { bogie: 'Bogie', other: 'Wagon' })} number`,
        domain: [0.4, shown + 0.6],
        whole: true,
      }}
      y={{
        label: worthLabel,
        domain: [0, 1.1 * Math.max(worthOf(1), bogieCost, feeCompares ? contract.fee : 0)],
      }}
      legend={[
        { label: t`Reserved`, mark: 'area', tone: 'shipper' },
        ...(wastes(contract)
          ? [
              {
                label: t`Worth having, but not reserved: ${units.money(lost)} a day lost`,
                mark: 'bar',
                tone: 'lost',
              } as const,
            ]
          : []),
        ...(shown > wanted ? [{ label: t`Not worth its cost`, mark: 'area', tone: 'truck' } as const] : []),
      ]}
      table={() => ({
        columns: [t`${select(units.wagon, { bogie: 'Bogie', other: 'Wagon' })}`, worthLabel, t`Reserved`],
        rows: wagons.map((wagon) => [
          wagon,
          formatAmount(worthOf(wagon)),
          wagon <= reserved ? t`Yes` : t`No`,
        ]),
      })}
    >
      {(plot) => (
        <>
          <Bars plot={plot} tone="shipper" faint bars={bars.slice(0, reserved)} />
          <Bars plot={plot} tone="lost" bars={bars.slice(reserved, wanted)} />
          <Bars plot={plot} tone="truck" faint bars={bars.slice(wanted)} />
          <Rule plot={plot} axis="y" at={bogieCost} />
          {feeCompares && <Rule plot={plot} tone="railroad" axis="y" at={contract.fee} />}
          {feeCompares && (
            <text
              className="note tone-railroad"
              x={plot.width}
              y={plot.y(contract.fee) - 0.45 * plot.em}
              textAnchor="end"
            >{t`Fee ${fee}`}</text>
          )}
          <text
            className="note tone-ink"
            x={plot.width}
            y={plot.y(bogieCost) - 0.45 * plot.em}
            textAnchor="end"
          >{t`Cost ${formatAmount(bogieCost)}`}</text>
          {wastes(contract) && (
            <text
              className="note tone-lost"
              x={plot.x(next) - 0.4 * plot.em}
              y={plot.y(Math.max(worthOf(next), feeCompares ? contract.fee : 0)) - 0.6 * plot.em}
            >{t`↓ ${select(units.wagon, { bogie: 'Bogie', other: 'Wagon' })} ${next}`}</text>
          )}
        </>
      )}
    </Chart>
  );
}
