import {
  type Bounds,
  type Contract,
  type ContractOutcome,
  type DemandProfile,
  outcomeOf,
  type ShipperMarket,
  signedResponse,
  snapToGrid,
} from '@raildeal/model';
import type { Briefing } from './play.js';

// What a student's page works out from its briefing. The learning bots use these and nothing more.

/** Only a player with help is sent what this needs. */
export function shipperMarket(briefing: Briefing): ShipperMarket | undefined {
  const { tankCapacity, truckRate, demand, tanksUsed, railVolume } = briefing;
  return (
    tanksUsed && railVolume && { tankCapacity, truckRate, meanDemand: demand.mean, tanksUsed, railVolume }
  );
}

/** What a cost-minimising shipper would reserve, and both sides' money. It needs help, and the railroad's costs. */
export function previewOffer(briefing: Briefing, contract: Contract): ContractOutcome | undefined {
  const seen = shipperMarket(briefing);
  if (!seen || !briefing.costs) return undefined;
  // A simulated class makes thousands of previews, so this copies nothing.
  const market = Object.assign(seen, briefing.costs);
  return outcomeOf(market, contract, signedResponse(market, contract, briefing.minSaving));
}

/**
 * Raises the rate by about a tenth of the trucks' price for each press, or lowers it for a negative one, and moves
 * the fee the other way, as far as the bounds allow. The rate is paid only on days when a wagon runs, so the fee
 * moves by less: the bill for a train that fits the average day stays as it was.
 */
export function tradeFeeForRate(
  bounds: Bounds,
  briefing: Briefing,
  contract: Contract,
  presses: number,
): Contract {
  const { truckRate, tankCapacity, demand } = briefing;
  const train = Math.max(1, Math.min(briefing.maxBogies, Math.round(demand.mean / tankCapacity)));
  let running = 0;
  for (let ahead = 0; ahead < train; ahead += 1) running += 1 - shareOfDaysUpTo(demand, ahead * tankCapacity);
  const feePerRate = (tankCapacity * running) / train;
  if (feePerRate <= 0) return contract;

  const wanted = presses * Number((truckRate / 10).toPrecision(1));
  const { min, max = Infinity } = bounds.fee;
  const allowed = Math.max(
    (contract.fee - max) / feePerRate,
    Math.min((contract.fee - min) / feePerRate, wanted),
  );
  const rate = snapToGrid(bounds.rate, contract.rate + allowed);
  // The change is rounded apart from its sign, so that a press the other way undoes it.
  const { step } = bounds.fee;
  const change = step * Math.round((Math.abs(rate - contract.rate) * feePerRate) / step);
  return { fee: snapToGrid(bounds.fee, contract.fee - Math.sign(presses) * change), rate };
}

/** The share of days on which demand is at most a volume, as read off its chart. */
export function shareOfDaysUpTo({ bins }: DemandProfile, volume: number): number {
  return bins.reduce(
    (sum, { from, to, probability }) =>
      sum + probability * Math.min(1, Math.max(0, (volume - from) / (to - from))),
    0,
  );
}
