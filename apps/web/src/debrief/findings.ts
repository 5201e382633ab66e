import { bestResponse, type Contract } from '@raildeal/model';
import {
  comparePrices,
  type Debrief,
  type Estimate,
  hasOnePrice,
  hasTwoPrices,
  marginOf,
  type StageDebrief,
  type Theory,
  verdictOf,
} from '@raildeal/protocol';

export type SettledTable = StageDebrief['tables'][number];

/**
 * How far reservations went from the best response toward mean demand: 0 is not at all and 1 is all the way.
 * It is the least-squares slope of (y − y*) on (mean − y*), and undefined where the two never differ by a bogie.
 */
export function pullToCentre(
  deals: Pick<SettledTable, 'bogies' | 'bestResponse'>[],
  meanBogies: number,
): number | undefined {
  let [together, spread] = [0, 0];
  for (const { bogies, bestResponse = meanBogies } of deals) {
    together += (bogies - bestResponse) * (meanBogies - bestResponse);
    spread += (meanBogies - bestResponse) ** 2;
  }
  return spread >= 1 ? together / spread : undefined;
}

/** The pull with its margin. A deal that the shipper should have refused could only err upward, so it is left out. */
export function measuredPull(deals: SettledTable[], meanBogies: number): Estimate | undefined {
  const sound = deals.filter(({ bestResponse }) => bestResponse);
  const value = pullToCentre(sound, meanBogies);
  if (value === undefined) return undefined;
  const gapOf = ({ bestResponse = 0 }: SettledTable): number => meanBogies - bestResponse;
  const spread = sound.reduce((sum, deal) => sum + gapOf(deal) ** 2, 0);
  const errorOf = (deal: SettledTable): number =>
    (gapOf(deal) * (deal.bogies - deal.bestResponse! - value * gapOf(deal))) / spread;
  return { value, margin: marginOf(sound.map((deal) => [deal.shipper, errorOf(deal)])) };
}

/** The offer with the stage's middle fee. */
export function typicalOffer({ tables }: StageDebrief): Contract | undefined {
  return tables.toSorted((a, b) => a.fee - b.fee).at(tables.length >> 1);
}

/** A smaller rise in wagons is hard to see from the back of a room. */
const TELLING_RISE = 1.2;

export interface ContractPair {
  one: Contract;
  two: Contract;
  /** Whether they are the class's own typical offers, or theory's. */
  own: boolean;
}

/** A contract of each kind. The class's own serve only if they show what the second price can do. */
export function contractPair(debrief: Debrief, theory: Theory): ContractPair | undefined {
  const comparison = comparePrices(debrief);
  if (comparison && verdictOf(comparison) === 'higher') {
    const [one, two] = [typicalOffer(comparison.one)!, typicalOffer(comparison.two)!];
    const sells = (contract: Contract): number => bestResponse(theory.market, contract);
    if (two.fee < one.fee && two.rate > one.rate && sells(two) >= TELLING_RISE * sells(one))
      return { one, two, own: true };
  }
  const [one, two] = [hasOnePrice, hasTwoPrices].map(
    (isKind) => theory.stages[debrief.stages.findIndex(isKind)]?.optimal,
  );
  return one && two ? { one, two, own: false } : undefined;
}

/** The deals that students struck, or, where bots struck them all, those. */
export function shippersDeals(tables: SettledTable[]): { deals: SettledTable[]; byBots: boolean } {
  const all = tables.filter(({ deal }) => deal);
  const own = all.filter(({ shipperBot }) => !shipperBot);
  return own.length > 0 ? { deals: own, byBots: false } : { deals: all, byBots: true };
}

/** The table that bargained longest, which has the most to show. */
export function liveliest(tables: SettledTable[]): SettledTable | undefined {
  return tables.reduce<SettledTable | undefined>(
    (best, table) => (!best || table.offers > best.offers ? table : best),
    undefined,
  );
}
