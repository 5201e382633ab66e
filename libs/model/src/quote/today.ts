import * as z from 'zod';
import { fleetOf, payoffs, tieTolerance } from '../market/payoffs.js';
import { signedResponse } from '../market/response.js';
import type { Market, Payoffs } from '../types.js';
import { type CappedContract, cappedTerms } from './capped-contract.js';

/** The contract in force, against which a quote is judged. */
export interface Baseline extends CappedContract {
  /** What the shipper reserves under it. Its best response unless given. */
  bogies?: number;
}

function buildBaselineSchema(): z.ZodType<Baseline, Baseline> {
  const terms = cappedTerms();
  return z.strictObject({ ...terms, bogies: terms.cap.describe('Reserved today') });
}

export const baselineSchema = /* @__PURE__ */ buildBaselineSchema();

/** The truck rates at which a reservation is the shipper's cheapest. `high` is null where there is no upper end. */
export interface TruckRateRange {
  low: number;
  high: number | null;
}

export interface Today extends Payoffs {
  bogies: number;
  /** What the assumed shipper would reserve. */
  bestResponse: number;
  /** Null where no truck rate explains the bogies, or they were not given. */
  truckRates: TruckRateRange | null;
  /** Whether the assumed truck rate is among them. Null where the bogies were not given. */
  explained: boolean | null;
}

/** Each other reservation bounds t from one side: y beats z where t·(LEV(y) − LEV(z)) covers the difference in the rail bill. */
export function impliedTruckRates(
  market: Market,
  contract: CappedContract,
  bogies: number,
  minSaving = 0,
): TruckRateRange | null {
  const { railVolume, tanksUsed, tankCapacity } = market;
  const offered = Math.min(fleetOf(market), contract.cap ?? Infinity);
  if (bogies > offered) return null;
  const billOf = (count: number): number =>
    count && contract.fee * count + contract.rate * tankCapacity * tanksUsed[count];
  let [low, high] = [0, Infinity];
  for (let other = 0; other <= offered; other++) {
    if (other === bogies) continue;
    // Signing at all has to bring `minSaving` too.
    const hurdle = other === 0 ? minSaving : bogies === 0 ? -minSaving : 0;
    const [extraBill, extraVolume] = [
      billOf(bogies) - billOf(other) + hurdle,
      railVolume[bogies] - railVolume[other],
    ];
    if (extraVolume > 0) low = Math.max(low, extraBill / extraVolume);
    else if (extraVolume < 0) high = Math.min(high, extraBill / extraVolume);
    else if (extraBill > tieTolerance(market)) return null;
  }
  return low <= high ? { low, high: high === Infinity ? null : high } : null;
}

/** What today's contract brings each side, on the scenario's figures. Bogies beyond the fleet count as the fleet. */
export function todayOf(market: Market, baseline: Baseline, minSaving: number): Today {
  const bestResponse = signedResponse(market, baseline, minSaving);
  const bogies = Math.min(baseline.bogies ?? bestResponse, fleetOf(market));
  const isTold = baseline.bogies !== undefined;
  const truckRates = isTold ? impliedTruckRates(market, baseline, bogies, minSaving) : null;
  const isWithin =
    truckRates !== null &&
    market.truckRate >= truckRates.low &&
    market.truckRate <= (truckRates.high ?? Infinity);
  return {
    bogies,
    ...payoffs(market, baseline, bogies),
    bestResponse,
    truckRates,
    explained: isTold ? isWithin || bogies === bestResponse : null,
  };
}
