import { select, t } from '@lingui/core/macro';
import { type Briefing, type Role, shareOfDaysUpTo } from '@raildeal/protocol';
import { formatAmount, formatExact } from '../ui/text/format.js';
import type { Units } from '../ui/text/units.js';

const MOST_NEEDED = 2000;

export const goalOf = (role: Role): string =>
  role === 'railroad'
    ? t`You rent wagons to a shipper. Earn all you can: price too high, and it uses trucks instead.`
    : t`You ship a different amount every day. Save all you can: rail can be cheaper than trucks.`;

/** The share of days that need each number of wagons, from one up. */
export function needsOf({ demand, tankCapacity }: Briefing): number[] {
  const most = Math.max(1, Math.ceil(demand.bins[demand.bins.length - 1].to / tankCapacity));
  const upTo = (wagons: number): number => shareOfDaysUpTo(demand, wagons * tankCapacity);
  return Array.from({ length: Math.min(most, MOST_NEEDED) }, (_, index) => upTo(index + 1) - upTo(index));
}

/** The shipper's demand in a sentence, counted in wagons as well as in the scenario's unit. */
export function demandInWords(briefing: Briefing, units: Units): string {
  const { demand, tankCapacity } = briefing;
  const [low, high] = [demand.low, demand.high].map(formatAmount);
  if (demand.sd === 0) return t`Every day brings ${units.volume(demand.mean)}.`;
  if (!units.perWagon) {
    const [fewest, most] = [demand.low, demand.high].map((volume) => Math.ceil(volume / tankCapacity));
    return t`On 9 days in 10, demand is ${fewest} to ${most} tanks (${low} to ${high} ${units.units}).`;
  }
  const likely = needsOf(briefing).flatMap((share, index) =>
    share > 0 ? [{ share, wagons: index + 1 }] : [],
  );
  const [first, last] = [likely[0], likely[likely.length - 1]];
  const even =
    likely.length > 0 &&
    likely.every(({ share }) => Math.abs(share * (last.wagons - first.wagons + 1) - 1) < 1e-9);
  return even
    ? t`A day brings ${first.wagons} to ${last.wagons} wagonloads, all equally likely.`
    : t`On 9 days in 10, demand is ${low} to ${high} wagonloads.`;
}

/** Each price's name, and what it is paid for. */
export function priceWords(term: 'fee' | 'rate', units: Units): [label: string, unit: string] {
  return term === 'fee'
    ? [t`Reservation fee`, t`per ${select(units.wagon, { bogie: 'bogie', other: 'wagon' })}, used or not`]
    : [t`Freight rate`, units.perWagon ? t`per wagon that runs` : t`per ${units.unit}`];
}

/** A price per unit, with what that comes to for a tank where the two differ. */
export function rateInWords(rate: number, { tankCapacity }: Briefing, units: Units): string {
  return units.perWagon
    ? `${formatExact(rate)} ${units.currency}`
    : t`${formatExact(rate)} ${units.rateUnit} (${formatAmount(rate * tankCapacity)} a tank)`;
}
