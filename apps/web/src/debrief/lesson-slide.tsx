import { msg, t } from '@lingui/core/macro';
import { comparePrices, type Debrief, type Theory, verdictOf } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { formatAmount, formatExact } from '../ui/text/format.js';
import { type Units, useUnits } from '../ui/text/units.js';
import {
  hasSetPrices,
  mostInWords,
  pointOf,
  secondPriceInPlay,
  secondPriceInTheory,
} from './lesson-point.js';
import { meanOf } from './mean.js';

interface Evidence {
  inTheory: string[];
  inClass: string[];
}

const AFTERWORDS = {
  higher: msg`A rise so large is unlikely to be luck.`,
  lower: msg`It went the other way. A second price helps only if the fee falls as the rate rises.`,
  unclear: msg`That difference could be chance. The right mix is hard to find, in experiments too.`,
};

function twoPrices(debrief: Debrief, theory: Theory): Evidence | undefined {
  const inTheory = secondPriceInTheory(debrief.stages, theory);
  if (!inTheory) return undefined;
  const comparison = comparePrices(debrief);
  return {
    inTheory,
    inClass: comparison
      ? [
          secondPriceInPlay(comparison.one.efficiency ?? 0, comparison.two.efficiency ?? 0),
          t(AFTERWORDS[verdictOf(comparison)]),
        ]
      : [t`The class has not played both stages.`],
  };
}

function setPrices({ stages }: Debrief, theory: Theory, { wagonCount }: Units): Evidence {
  const played = stages.filter(({ tables }) => tables.length > 0).slice(0, 3);
  return {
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

function sizeAndSplit({ stages }: Debrief, theory: Theory, units: Units): Evidence {
  const { wagonCount, money } = units;
  const tables = stages.flatMap((stage) => stage.tables);
  return {
    inTheory: [mostInWords(theory, units)],
    inClass: [
      t`The average pair gained ${money(meanOf(tables, ({ gain = 0 }) => gain))} a day, with ${wagonCount(meanOf(tables, ({ bogies }) => bogies))}.`,
    ],
  };
}

/** The point, then what theory gives and what the class did. */
export function LessonSlide({ debrief, theory }: { debrief: Debrief; theory: Theory }): ReactNode {
  const units = useUnits();
  const { inTheory, inClass } = debrief.stages.every(hasSetPrices)
    ? setPrices(debrief, theory, units)
    : (twoPrices(debrief, theory) ?? sizeAndSplit(debrief, theory, units));
  return (
    <div className="explainer">
      <h3 className="moral board">
        {pointOf(debrief.stages, theory, units).map((sentence) => (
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
