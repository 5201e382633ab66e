import { msg, select, t } from '@lingui/core/macro';
import {
  comparePrices,
  type Debrief,
  hasOnePrice,
  hasTwoPrices,
  type Theory,
  verdictOf,
} from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { formatAmount, formatExact, formatPercent } from '../ui/text/format.js';
import { type Units, useUnits } from '../ui/text/units.js';
import { hasSetPrices } from './deck.js';
import { meanOf } from './mean.js';

interface Moral {
  point: string[];
  inTheory: string[];
  inClass: string[];
}

const AFTERWORDS = {
  higher: msg`A rise so large is unlikely to be luck.`,
  lower: msg`It went the other way. A second price helps only if the fee falls as the rate rises.`,
  unclear: msg`That difference could be chance. The right mix is hard to find, in experiments too.`,
};

function twoPrices(debrief: Debrief, theory: Theory, { wagon }: Units): Moral | undefined {
  const [one, two] = [hasOnePrice, hasTwoPrices].map(
    (isKind) => theory.stages[debrief.stages.findIndex(isKind)]?.optimal,
  );
  if (!one || !two || two.fee >= one.fee || (two.efficiency ?? 0) <= (one.efficiency ?? 0)) return undefined;
  const shares = (pair: { efficiency?: number | null }[]): string => {
    const [first, second] = pair.map(({ efficiency }) => formatPercent(efficiency ?? 0));
    return t`One price got ${first} of the possible gain, and two got ${second}.`;
  };
  const comparison = comparePrices(debrief);
  return {
    point: [
      t`With one price, the shipper bears the risk of every idle ${select(wagon, { bogie: 'bogie', other: 'wagon' })}, so it reserves too few.`,
      t`A low fee and a higher rate share that risk. More ${select(wagon, { bogie: 'bogies', other: 'wagons' })} are reserved, and the total gain grows.`,
    ],
    inTheory: [
      t`One price gets ${formatPercent(one.efficiency ?? 0)} of the possible gain, and two get ${formatPercent(two.efficiency ?? 0)}.`,
      two.shipperSaving > one.shipperSaving ? t`Both sides gain.` : t`The railroad keeps the extra.`,
    ],
    inClass: comparison
      ? [shares([comparison.one, comparison.two]), t(AFTERWORDS[verdictOf(comparison)])]
      : [t`The class has not played both stages.`],
  };
}

function setPrices({ stages }: Debrief, theory: Theory, { wagon, wagonCount }: Units): Moral {
  const played = stages.filter(({ tables }) => tables.length > 0).slice(0, 3);
  return {
    point: [
      t`The best reservation is seldom the average day’s demand.`,
      t`Add a ${select(wagon, { bogie: 'bogie', other: 'wagon' })} while the truck bills that it should save are more than its fee.`,
    ],
    inTheory: played
      .map(
        ({ fee, tables }) =>
          t`At a fee of ${formatExact(fee.min)}, the best is ${wagonCount(tables[0].bestResponse ?? 0)}.`,
      )
      .concat(
        t`The average day needs ${formatAmount(theory.market.meanDemand / theory.market.tankCapacity)}.`,
      ),
    inClass: played.map(
      ({ fee, tables }) =>
        t`At a fee of ${formatExact(fee.min)}, shippers reserved ${formatAmount(meanOf(tables, ({ bogies }) => bogies))}.`,
    ),
  };
}

function sizeAndSplit(
  { stages }: Debrief,
  { firstBest }: Theory,
  { wagon, wagonCount, money }: Units,
): Moral {
  const tables = stages.flatMap((stage) => stage.tables);
  return {
    point: [
      t`The number of ${select(wagon, { bogie: 'bogies', other: 'wagons' })} decides how large the gain is.`,
      t`The prices decide who gets it, and steer that number.`,
    ],
    inTheory: [
      t`The most a pair can gain is ${money(firstBest.surplus)} a day, with ${wagonCount(firstBest.bogies)}.`,
    ],
    inClass: [
      t`The average pair gained ${money(meanOf(tables, ({ gain = 0 }) => gain))} a day, with ${wagonCount(meanOf(tables, ({ bogies }) => bogies))}.`,
    ],
  };
}

/** The point in two sentences, which hold whatever the class did, and then what it did. */
export function LessonSlide({ debrief, theory }: { debrief: Debrief; theory: Theory }): ReactNode {
  const units = useUnits();
  const { point, inTheory, inClass } = debrief.stages.every(hasSetPrices)
    ? setPrices(debrief, theory, units)
    : (twoPrices(debrief, theory, units) ?? sizeAndSplit(debrief, theory, units));
  return (
    <div className="explainer">
      <h3 className="moral board">
        {point.map((sentence) => (
          <span key={sentence}>{sentence} </span>
        ))}
      </h3>
      <div className="panels">
        <section className="panel">
          <h4>{t`If each side plays its best`}</h4>
          <p>{inTheory.join(' ')}</p>
        </section>
        <section className="panel">
          <h4>{t`In this class`}</h4>
          <p>{inClass.join(' ')}</p>
        </section>
      </div>
    </div>
  );
}
