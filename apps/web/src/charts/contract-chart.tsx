import { select, t } from '@lingui/core/macro';
import {
  bestResponse,
  type Bounds,
  type Contract,
  type OptimalContract,
  type ShipperMarket,
} from '@raildeal/model';
import type { ReactNode } from 'react';
import type { TableData } from '../ui/layout/data-table.js';
import { priceLabel } from '../ui/forms/price-field.js';
import { useUnits } from '../ui/text/units.js';
import { extentOf } from './axes.js';
import { Chart, type ChartCaption } from './chart.js';
import { ContractPlane, optimumEntry, type ContractDot } from './contract-plane.js';
import type { LegendEntry } from './legend.js';
import { Dots, Line, Rule, Star, type Point } from './marks.js';
import { isFixed, priceBox } from './price-box.js';

export interface DealDot extends ContractDot {
  bogies: number;
  round: number;
}

interface ContractChartProps extends ChartCaption {
  bounds: Bounds;
  tankCapacity: number;
  truckRate: number;
  market?: ShipperMarket;
  optimum?: OptimalContract | null;
  dots: DealDot[];
  legend: LegendEntry[];
  table: () => TableData;
}

const SAMPLES = 400;

/**
 * Contracts, drawn over whatever was free to vary: the (f, r) plane; bogies against the one free price;
 * or, with both prices fixed, bogies by round.
 */
export function ContractChart({ bounds, tankCapacity, truckRate, ...chart }: ContractChartProps): ReactNode {
  const units = useUnits();
  const { market, optimum, dots, legend, ...frame } = chart;
  const box = priceBox(bounds, { tankCapacity, truckRate }, optimum ? [optimum, ...dots] : dots);
  const free = (['fee', 'rate'] as const).filter((term) => !isFixed(bounds[term]));
  if (free.length === 2) return <ContractPlane {...chart} box={box} />;

  const term = free.at(0);
  const fixed: Contract = { fee: bounds.fee.min, rate: bounds.rate.min };
  const rounds = extentOf(dots.map(({ round }) => round));
  const [from, to] = term ? box[term] : [rounds[0] - 0.5, rounds[1] + 0.5];
  const responses: Point[] = market
    ? Array.from({ length: SAMPLES }, (_, index) => {
        const price = from + ((to - from) * (index + 1)) / SAMPLES;
        return [price, bestResponse(market, term ? { ...fixed, [term]: price } : fixed)];
      })
    : [];
  // At a price near zero the response runs up to the whole fleet, which would flatten everything else.
  const tallest = extentOf([
    4,
    responses.at(SAMPLES / 20)?.[1] ?? 0,
    optimum?.bogies ?? 0,
    ...dots.map(({ bogies }) => bogies),
  ])[1];
  const starred = term && optimum;
  return (
    <Chart
      height={20}
      {...frame}
      x={{
        label: term ? `${priceLabel(term)}, ${units[`${term}Unit`]}` : t`Round`,
        domain: [from, to],
        whole: !term,
      }}
      y={{
        label: t`${select(units.wagon, { bogie: 'Bogies', other: 'Wagons' })} reserved`,
        domain: [0, 1.12 * tallest],
        whole: true,
      }}
      legend={[
        ...legend,
        ...(market ? [{ label: t`Shipper’s best response`, mark: 'line' } as const] : []),
        ...(starred ? [optimumEntry()] : []),
      ]}
    >
      {(plot) => (
        <>
          <Line plot={plot} stepped points={responses.filter(([, bogies]) => bogies <= 1.12 * tallest)} />
          {market && !term && (
            <Rule
              plot={plot}
              tone="truck"
              axis="y"
              at={Math.min(1.12 * tallest, market.meanDemand / tankCapacity)}
              label={t`Mean demand`}
            />
          )}
          <Dots plot={plot} dots={dots.map((dot) => ({ ...dot, at: [dot[term ?? 'round'], dot.bogies] }))} />
          {starred && <Star plot={plot} at={[optimum[term], optimum.bogies]} />}
        </>
      )}
    </Chart>
  );
}
