import type { StageDebrief } from '@raildeal/protocol';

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
