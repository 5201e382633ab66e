import { select, t } from '@lingui/core/macro';
import { hasOnePrice, hasTwoPrices, type Stage, type Theory } from '@raildeal/protocol';
import { formatPercent } from '../ui/text/format.js';
import type { Units } from '../ui/text/units.js';

export const hasSetPrices = ({ fee, rate }: Stage): boolean => fee.min === fee.max && rate.min === rate.max;

/** What theory gives one price and two, in words. Undefined unless a lower fee makes the second price pay. */
export function secondPriceInTheory(stages: Stage[], theory: Theory): string[] | undefined {
  const [one, two] = [hasOnePrice, hasTwoPrices].map(
    (isKind) => theory.stages[stages.findIndex(isKind)]?.optimal,
  );
  if (!one || !two || two.fee >= one.fee || (two.efficiency ?? 0) <= (one.efficiency ?? 0)) return undefined;
  return [
    t`One price gets ${formatPercent(one.efficiency ?? 0)} of the possible gain, and two get ${formatPercent(two.efficiency ?? 0)}.`,
    two.shipperSaving > one.shipperSaving ? t`Both sides gain.` : t`The railroad keeps the extra.`,
  ];
}

/** The shares of the possible gain that people reached with one price and with two. */
export function secondPriceInPlay(one: number, two: number): string {
  const [first, second] = [formatPercent(one), formatPercent(two)];
  return t`One price got ${first} of the possible gain, and two got ${second}.`;
}

/** A session's point in two sentences, which hold however it was played. */
export function pointOf(stages: Stage[], theory: Theory, { wagon }: Units): string[] {
  if (stages.every(hasSetPrices)) {
    return [
      t`The best reservation is seldom the average day’s demand.`,
      t`Add a ${select(wagon, { bogie: 'bogie', other: 'wagon' })} while the truck bills that it should save are more than its fee.`,
    ];
  }
  if (secondPriceInTheory(stages, theory)) {
    return [
      t`With one price, the shipper bears the risk of every idle ${select(wagon, { bogie: 'bogie', other: 'wagon' })}, so it reserves too few.`,
      t`A low fee and a higher rate share that risk. More ${select(wagon, { bogie: 'bogies', other: 'wagons' })} are reserved, and the total gain grows.`,
    ];
  }
  return [
    t`The number of ${select(wagon, { bogie: 'bogies', other: 'wagons' })} decides how large the gain is.`,
    t`The prices decide who gets it, and steer that number.`,
  ];
}

export function mostInWords({ firstBest }: Theory, { money, wagonCount }: Units): string {
  return t`The most a pair can gain is ${money(firstBest.surplus)} a day, with ${wagonCount(firstBest.bogies)}.`;
}
