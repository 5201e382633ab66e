/** A day's demand, in the scenario's unit. */
export type Demand =
  | { family: 'lognormal'; mu: number; sigma: number }
  | { family: 'gamma'; shape: number; scale: number }
  | { family: 'weibull'; shape: number; scale: number }
  | { family: 'beta'; alpha: number; beta: number; min: number; max: number }
  | { family: 'uniform'; min: number; max: number }
  /** A negative draw counts as zero. */
  | { family: 'normal'; mean: number; sd: number }
  /** Whole loads, each of volume `load` (1 unless given). `mean` is a volume. */
  | { family: 'poisson'; mean: number; load?: number }
  /** Whole loads that vary more: with m of them on average, their variance is m + m² ÷ shape. */
  | { family: 'negative-binomial'; mean: number; shape: number; load?: number }
  | { family: 'constant'; value: number }
  | { family: 'empirical'; values: number[] }
  /** Weights are relative. */
  | { family: 'mixture'; parts: { weight: number; demand: Demand }[] };

/** The prices a term may take: whole multiples of `step` from `min` to `max`. `min` equal to `max` fixes it. */
export interface PriceGrid {
  min: number;
  max?: number;
  step: number;
}

export interface Bounds {
  fee: PriceGrid;
  rate: Required<PriceGrid>;
}

export interface Labels {
  name?: string;
  currency?: string;
  unit?: string;
}

/** A scenario with every default filled in. Money is per day. */
export interface Scenario extends Bounds, Labels {
  demand: Demand;
  /** κ */
  tankCapacity: number;
  /** t, per unit of volume. */
  truckRate: number;
  /** n */
  days: number;
  maxBogies: number;
  /** The railroad's cost per bogie reserved. */
  bogieCost: number;
  /** The railroad's cost per tank hauled. */
  haulCost: number;
  /** The least saving for which the shipper signs. */
  minSaving: number;
}

export interface Contract {
  /** f, per bogie per day. */
  fee: number;
  /** r, per unit of tank capacity used. */
  rate: number;
}

/** All that the shipper's costs depend on, tabulated for y = 0 … maxBogies. Plain JSON. */
export interface ShipperMarket {
  tankCapacity: number;
  truckRate: number;
  /** E D */
  meanDemand: number;
  /** S(y) = E min(y, ⌈D/κ⌉) */
  tanksUsed: number[];
  /** LEV(κy) = E min(κy, D) */
  railVolume: number[];
}

/** A tabulated scenario. It depends on neither fee nor rate, so pricing a contract on it is arithmetic. */
export interface Market extends ShipperMarket {
  bogieCost: number;
  haulCost: number;
}

/** Both sides' money, per day. */
export interface Payoffs {
  railroadProfit: number;
  shipperCost: number;
  shipperSaving: number;
}

export interface OptimalContract extends Contract {
  bogies: number;
  railroadProfit: number;
  shipperSaving: number;
  /** Joint surplus ÷ first-best surplus; null where that is zero. */
  efficiency: number | null;
}

export interface FirstBest {
  bogies: number;
  surplus: number;
}
