import {
  advisePricing,
  type AppraisedTariff,
  type LaneByLane,
  type NetworkOutcome,
  type OneTariff,
  type Scarcity,
} from '@raildeal/model';

/** A way to price, as the pages, the workbook and the command list it. */
export interface Pricing {
  key: 'lanes' | 'safe' | 'best';
  title: string;
  outcome: NetworkOutcome;
  worstProfit: number;
  isAdvised: boolean;
  /** Missing lane by lane. */
  priced?: AppraisedTariff;
}

/** Lane by lane, then the safe tariff and the most profitable, or the one tariff that is both. */
export function pricingsOf(oneTariff: OneTariff | undefined, laneByLane: LaneByLane): Pricing[] {
  const way = oneTariff && advisePricing(oneTariff, laneByLane)?.way;
  const { worstProfit } = laneByLane;
  const lanes: Pricing = {
    key: 'lanes',
    title: 'Lane by lane',
    outcome: laneByLane,
    worstProfit,
    isAdvised: way === 'lane-by-lane',
  };
  if (!oneTariff) return [lanes];
  const { best, safe, exact } = oneTariff;
  const tariff = (key: Pricing['key'], title: string, priced: AppraisedTariff | null): Pricing[] => {
    const isAdvised = way === 'one-tariff' && priced === safe;
    return priced
      ? [{ key, title, priced, outcome: priced, worstProfit: priced.stress.worstProfit, isAdvised }]
      : [];
  };
  if (best === safe) return [lanes, ...tariff('safe', 'One tariff', safe)];
  const title = exact ? 'One tariff, most profitable' : 'One tariff, most profitable found';
  return [lanes, ...tariff('safe', 'One tariff, safe', safe), ...tariff('best', title, best)];
}

/** What has been proven of the most profitable tariff. Only an exact one is called the best. */
export function verdictOn({ best, bound, exact }: OneTariff, money: (amount: number) => string): string {
  if (exact)
    return best
      ? 'No tariff on the price grid earns more as assumed.'
      : 'No tariff on the price grid earns anything.';
  const found = best ? 'This is the best found.' : 'None was found that earns anything.';
  return `${found} No tariff on the price grid can earn more than ${money(bound)} a day as assumed.`;
}

/** The limits that hold profit back, those worth most for each one added first. */
export function shortagesOf({ scarcity }: LaneByLane): (Scarcity & { more: string; gain: number })[] {
  return scarcity
    .map((each) => ({ ...each, ...(each.fewestMore ?? { count: 1, gain: each.oneMore }) }))
    .filter(({ gain }) => gain > 0)
    .sort((a, b) => b.gain / b.count - a.gain / a.count)
    .map(({ count, ...each }) => {
      const [number, plural] = count === 1 ? ['One', ''] : [String(count), 's'];
      const thing = each.kind === 'fleet' ? `${each.name} wagon${plural}` : `place${plural} on ${each.name}`;
      return { ...each, more: `${number} more ${thing}` };
    });
}
