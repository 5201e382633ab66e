import { select, t } from '@lingui/core/macro';
import { costTable, type Contract, type ShipperMarket } from '@raildeal/model';
import type { ReactNode } from 'react';
import { formatAmount, formatNumber } from '../ui/text/format.js';
import { useUnits } from '../ui/text/units.js';
import { extentOf } from './axes.js';
import { Chart, type ChartCaption } from './chart.js';
import { Dots, Line, Note, Rule, Star } from './marks.js';

interface CostCurveProps extends ChartCaption {
  market: ShipperMarket;
  contract: Contract;
  /** The reservation being considered. */
  chosen?: number;
  /** The best response, where the reader may know it. */
  best?: number;
  onPick?: (bogies: number) => void;
}

/** π(y) against π(0), the cost of trucks only. */
export function CostCurve({ market, contract, chosen, best, onPick, ...caption }: CostCurveProps): ReactNode {
  const units = useUnits();
  const rows = costTable(market, contract);
  const trucksOnly = rows[0].total;
  // The curve's long climb beyond any likely demand would flatten its valley.
  const likely = market.railVolume.findIndex((volume) => volume >= 0.997 * market.meanDemand);
  const deepest = trucksOnly - extentOf(rows.map((row) => row.total))[0];
  const affordable = rows.findLastIndex((row) => row.total <= trucksOnly + deepest) + 1;
  const reach = Math.max(
    5,
    Math.min(likely < 0 ? Infinity : likely + 2, affordable),
    (chosen ?? 0) + 1,
    (best ?? 0) + 2,
  );
  const shown = rows.slice(0, reach + 1);
  const [low, high] = extentOf(shown.map((row) => row.total));
  const margin = 0.16 * (high - low || trucksOnly);
  return (
    <Chart
      {...caption}
      x={{
        label: t`${select(units.wagon, { bogie: 'Bogies', other: 'Wagons' })} reserved`,
        domain: [0, shown.length - 1],
        whole: true,
      }}
      y={{ label: t`Expected cost, ${units.perDay}`, domain: [Math.max(0, low - margin), high + 2 * margin] }}
      legend={
        best === undefined ? undefined : [{ label: t`Cheapest: ${units.wagonCount(best)}`, mark: 'star' }]
      }
      onPick={onPick && (([bogies]) => onPick(Math.round(bogies)))}
      table={() => ({
        columns: [
          t`${select(units.wagon, { bogie: 'Bogies', other: 'Wagons' })}`,
          t`Total, ${units.perDay}`,
          t`Fees`,
          t`Rail freight`,
          t`Trucks`,
        ],
        rows: rows.map((row) => [
          row.bogies,
          ...[row.total, row.upfront, row.rail, row.truck].map((cost) => formatNumber(cost, 2)),
        ]),
      })}
    >
      {(plot) => (
        <>
          <Line plot={plot} tone="shipper" points={shown.map((row) => [row.bogies, row.total])} />
          <Rule
            plot={plot}
            tone="truck"
            axis="y"
            at={trucksOnly}
            label={t`Trucks only: ${formatAmount(trucksOnly)}`}
          />
          {best !== undefined && <Star plot={plot} at={[best, rows[best].total]} />}
          {chosen !== undefined && chosen !== best && (
            <Dots plot={plot} dots={[{ at: [chosen, rows[chosen].total] }]} />
          )}
          {chosen !== undefined && chosen > 0 && (
            <Note plot={plot} at={[chosen, rows[chosen].total]}>
              {units.wagonCount(chosen)}
            </Note>
          )}
        </>
      )}
    </Chart>
  );
}
