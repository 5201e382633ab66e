import { parseDoubts } from '../quote/doubts.js';
import { designIn, type NetworkDesign } from './design.js';
import type { Prices } from './lane-menu.js';
import type { Network, Tariff } from './network.js';
import { type NetworkOutcome, outcomeFor, pricesOf, tariffOf } from './response.js';
import { safePrices } from './safe-tariff.js';
import { Yard } from './shipper.js';
import { type DoubtOptions, Jury, type NetworkStress } from './stress.js';
import { partOf, report, type Watch } from './work.js';

/** A tariff, what it brings as assumed, and how it stands up to the doubts. */
export interface AppraisedTariff extends NetworkOutcome {
  tariff: Tariff;
  stress: NetworkStress;
}

export interface OneTariff extends Pick<NetworkDesign, 'bound' | 'exact'> {
  /** The most profitable as assumed, or the best found unless `exact`. */
  best: AppraisedTariff | null;
  /** The one with the greatest worst profit that was found, if that is positive. */
  safe: AppraisedTariff | null;
}

async function appraise(yard: Yard, jury: Jury, prices: Prices, watch: Watch): Promise<AppraisedTariff> {
  return {
    tariff: tariffOf(yard.layout.network, prices),
    ...outcomeFor(yard, yard.assumed.respond(prices)),
    stress: await jury.stress(prices, watch),
  };
}

/** Puts any tariff to the assumed shipper, and to each doubted one. */
export async function appraiseTariff(
  network: Network,
  tariff: Tariff,
  options: DoubtOptions = {},
): Promise<AppraisedTariff> {
  const yard = await Yard.of(network);
  return appraise(yard, new Jury(yard, parseDoubts(options.doubts)), pricesOf(network, tariff), options);
}

/** Prices the network with a single tariff: for the most profit as assumed, and for the most at worst. */
export async function priceOneTariff(network: Network, options: DoubtOptions = {}): Promise<OneTariff> {
  const yard = await Yard.of(network);
  const jury = new Jury(yard, parseDoubts(options.doubts));
  const { tariff, bound, exact } = await designIn(yard, partOf(options, 0, 0.5));
  const prices = tariff ? pricesOf(network, tariff) : undefined;
  const best = prices ? await appraise(yard, jury, prices, partOf(options, 0.5, 0.6)) : null;
  const safer = await safePrices(yard, jury, prices, partOf(options, 0.6, 0.9));
  const other =
    safer && safer.join() !== prices?.join()
      ? await appraise(yard, jury, safer, partOf(options, 0.9, 1))
      : null;
  await report(options, 1);
  const worstOf = (each: AppraisedTariff | null): number => each?.stress.worstProfit ?? 0;
  const safe = worstOf(other) > worstOf(best) ? other : best;
  return { best, safe: worstOf(safe) > 0 ? safe : null, bound, exact };
}
