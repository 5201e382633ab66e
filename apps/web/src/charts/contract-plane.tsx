import { select, t } from '@lingui/core/macro';
import type { Contract, PriceBox, ShipperMarket } from '@raildeal/model';
import type { ReactNode } from 'react';
import type { TableData } from '../ui/layout/data-table.js';
import { priceLabel } from '../ui/forms/price-field.js';
import { useUnits } from '../ui/text/units.js';
import { Chart, type ChartCaption } from './chart.js';
import type { LegendEntry } from './legend.js';
import { Dots, Star, type Dot, type Plot } from './marks.js';
import { Regions, type Shading } from './regions.js';

export interface ContractDot extends Contract, Omit<Dot, 'at'> {}

interface ContractPlaneProps extends ChartCaption {
  /** Both prices must have room to vary. `ContractChart` also draws a fixed one. */
  box: PriceBox;
  /** Without it there are no regions. */
  market?: ShipperMarket;
  shading?: Shading;
  optimum?: Contract | null;
  dots?: ContractDot[];
  legend?: LegendEntry[];
  table: () => TableData;
  /** Gets the point clicked, off the price grid. */
  onPick?: (contract: Contract) => void;
  /** Drawn under the regions and their labels. */
  backdrop?: (plot: Plot) => ReactNode;
  /** More marks, between the regions and the dots. x is the fee and y the rate. */
  children?: (plot: Plot) => ReactNode;
}

export const optimumEntry = (): LegendEntry => ({ label: t`Railroad’s optimal contract`, mark: 'star' });

/** The (f, r) plane. */
export function ContractPlane({
  box,
  market,
  shading,
  optimum,
  dots = [],
  legend = [],
  onPick,
  backdrop,
  children,
  ...frame
}: ContractPlaneProps): ReactNode {
  const units = useUnits();
  const entries = [...legend, ...(optimum ? [optimumEntry()] : [])];
  if (shading) entries.push({ label: shading.label, mark: 'area', tone: shading.tone });
  else if (market)
    entries.push({
      label: t`Bands: the shipper’s best response, in ${select(units.wagon, { bogie: 'bogies', other: 'wagons' })}`,
      mark: 'area',
      tone: 'shipper',
    });
  return (
    <Chart
      height={22}
      {...frame}
      x={{ label: `${priceLabel('fee')}, ${units.feeUnit}`, domain: box.fee }}
      y={{ label: `${priceLabel('rate')}, ${units.rateUnit}`, domain: box.rate }}
      legend={entries}
      onPick={onPick && (([fee, rate]) => onPick({ fee, rate }))}
    >
      {(plot) => (
        <>
          {backdrop?.(plot)}
          {market && <Regions {...{ plot, market, shading }} />}
          {children?.(plot)}
          <Dots plot={plot} dots={dots.map((dot) => ({ ...dot, at: [dot.fee, dot.rate] }))} />
          {optimum && <Star plot={plot} at={[optimum.fee, optimum.rate]} />}
        </>
      )}
    </Chart>
  );
}
