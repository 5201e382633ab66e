import { lineOfText, listOf, numberWithin, wholeNumberIn } from '@raildeal/input';
import * as z from 'zod';
import { demandSchema } from '../demand/demand-schema.js';
import { type Dispatch, DISPATCH_RULES } from '../dispatch/dispatch.js';
import { MODEL_LIMITS } from '../limits.js';
import { decimalsOf } from '../scenario/price-grid.js';
import type { Demand, Labels } from '../types.js';

export const NETWORK_LIMITS = {
  wagonTypes: 6,
  legs: 200,
  lanes: 60,
  fleet: 100_000,
  /** On a lane or a leg. */
  wagonsADay: 100_000,
  km: { min: 0.001, max: 100_000 },
  turnaround: { min: 0.01, max: 365 },
  nameLength: 60,
} as const;

export interface WagonType {
  name: string;
  /** κ */
  capacity: number;
  /** The most wagons that can be tied up. */
  fleet: number;
  /** The railroad's, per wagon tied up per day. */
  cost: number;
}

/** Track between two stations. It runs both ways. */
export interface Leg {
  from: string;
  to: string;
  km: number;
  /** The most wagons a day that all lanes together may reserve over it. */
  maxWagons?: number;
}

export interface Lane {
  name?: string;
  from: string;
  to: string;
  demand: Demand;
  /** t, per unit for the whole trip. */
  truckRate: number;
  /** The wagons that one a day ties up. */
  turnaround: number;
  /** The most wagons a day on this lane. */
  maxWagons?: number;
}

/** A price's grid. What is left out follows the lanes' truck rates. */
export interface TariffBounds {
  min: number;
  max?: number;
  step?: number;
}

export interface Network extends Labels {
  wagons: WagonType[];
  legs: Leg[];
  lanes: Lane[];
  /** The railroad's, per unit of capacity run per km. */
  haulCost: number;
  days: number;
  dispatch: Dispatch;
  fee: TariffBounds;
  rate: TariffBounds;
}

export interface Tariff {
  /** By wagon type, per wagon tied up per day. */
  fees: Record<string, number>;
  /** Per unit of capacity run, per km. */
  rate: number;
}

type Optional<Whole, Key extends keyof Whole> = Omit<Whole, Key> & Partial<Pick<Whole, Key>>;

/** A network that may leave out whatever has a default. */
export interface NetworkInput extends Labels, Partial<Pick<Network, 'haulCost' | 'days' | 'dispatch'>> {
  wagons: Optional<WagonType, 'cost'>[];
  legs: Leg[];
  lanes: Optional<Lane, 'turnaround'>[];
  fee?: Partial<TariffBounds>;
  rate?: Partial<TariffBounds>;
}

function buildNetworkSchema(): z.ZodType<Network, NetworkInput> {
  const money = numberWithin(MODEL_LIMITS.money);
  const name = lineOfText(1, NETWORK_LIMITS.nameLength);
  const maxWagons = wholeNumberIn(0, NETWORK_LIMITS.wagonsADay).optional();
  const withDecimals = (number: z.ZodNumber, most: number): z.ZodNumber =>
    number.refine((value) => !Number.isFinite(value) || decimalsOf(value) <= most, {
      error: `must have at most ${most} decimal places`,
    });
  const bounds = z
    .strictObject({
      min: money.default(0),
      max: money.optional(),
      step: withDecimals(numberWithin(MODEL_LIMITS.step), MODEL_LIMITS.stepDecimals).optional(),
    })
    .prefault({});
  const wagon = z.strictObject({
    name: name.refine((text) => text !== '__proto__', { error: 'must be another name' }),
    capacity: numberWithin(MODEL_LIMITS.size),
    fleet: wholeNumberIn(0, NETWORK_LIMITS.fleet),
    cost: money.default(0),
  });
  const leg = z.strictObject({ from: name, to: name, km: numberWithin(NETWORK_LIMITS.km), maxWagons });
  const lane = z.strictObject({
    name: name.optional(),
    from: name,
    to: name,
    demand: demandSchema,
    truckRate: numberWithin(MODEL_LIMITS.truckRate),
    turnaround: withDecimals(numberWithin(NETWORK_LIMITS.turnaround), 2).default(1),
    maxWagons,
  });
  return z
    .strictObject({
      name: lineOfText(0, MODEL_LIMITS.nameLength).optional(),
      currency: lineOfText(0, MODEL_LIMITS.labelLength).optional(),
      unit: lineOfText(0, MODEL_LIMITS.labelLength).optional(),
      wagons: listOf(wagon, 0, NETWORK_LIMITS.wagonTypes),
      legs: listOf(leg, 0, NETWORK_LIMITS.legs),
      lanes: listOf(lane, 0, NETWORK_LIMITS.lanes),
      haulCost: money.default(0),
      days: wholeNumberIn(1, MODEL_LIMITS.days).default(365),
      dispatch: z.enum(DISPATCH_RULES).default('rail-first'),
      fee: bounds,
      rate: bounds,
    })
    .meta({ id: 'Network', description: 'Money is per day. The rate and haulCost are per unit per km.' });
}

function buildTariffSchema(): z.ZodType<Tariff, Tariff> {
  const price = numberWithin(MODEL_LIMITS.money);
  return z
    .strictObject({
      fees: z.record(z.string(), price, { error: 'must give a fee by wagon name' }),
      rate: price,
    })
    .meta({ id: 'Tariff' });
}

/** Checks each field. How they fit together is left to `parseNetwork`, so that a study can be saved half built. */
export const networkSchema = /* @__PURE__ */ buildNetworkSchema();

/** A tariff, on or off the price grid. */
export const tariffSchema = /* @__PURE__ */ buildTariffSchema();

export function laneName({ name, from, to }: Pick<Lane, 'name' | 'from' | 'to'>): string {
  return name ?? `${from} → ${to}`;
}

export function legName({ from, to }: Leg): string {
  return `${from} – ${to}`;
}
