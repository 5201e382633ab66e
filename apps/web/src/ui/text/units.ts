import { plural, select, t } from '@lingui/core/macro';
import type { Contract, Labels } from '@raildeal/model';
import { createContext, useContext } from 'react';
import { formatAmount, formatExact } from './format.js';
import { builtInName, isBuiltIn } from '../language/from-server.js';
import { speaksEnglish } from '../language/locales.js';

/** A scenario's currency and unit, as they are written beside numbers. */
export interface Units {
  currency: string;
  /** litre */
  unit: string;
  /** litres */
  units: string;
  /** Whether demand is counted in wagonloads, so that both prices are per wagon. */
  perWagon: boolean;
  /** The paper's `bogie`, or plain `wagon` where demand is in wagonloads. Always English: a message selects on it. */
  wagon: string;
  /** bogies */
  wagons: string;
  /** `wagons` in the page's language, to stand alone. */
  wagonsWord: string;
  /** 3 bogies */
  wagonCount: (count: number) => string;
  perDay: string;
  feeUnit: string;
  rateUnit: string;
  money: (amount: number) => string;
  volume: (amount: number) => string;
  terms: (contract: Contract) => string;
}

export function unitsOf(labels: Labels): Units {
  const currency = builtInName(labels.currency || 'money units');
  const given = labels.unit || 'unit';
  const unit = builtInName(given);
  // Symbols such as kg and m³ have no plural.
  const units =
    /^([a-z]{3,}[^sxh\W\d]|ton)$/.test(given) && (speaksEnglish() || isBuiltIn(`${given}s`))
      ? builtInName(`${given}s`)
      : unit;
  const perWagon = given === 'wagonload';
  const wagon = perWagon ? 'wagon' : 'bogie';
  const rateUnit = perWagon ? t`${currency} per wagon that runs` : t`${currency} per ${unit}`;
  return {
    perWagon,
    wagon,
    wagons: `${wagon}s`,
    wagonsWord: t`${select(wagon, { bogie: 'bogies', other: 'wagons' })}`,
    wagonCount: (count) => {
      const amount = formatAmount(count);
      return perWagon
        ? plural(count, { one: `${amount} wagon`, other: `${amount} wagons` })
        : plural(count, { one: `${amount} bogie`, other: `${amount} bogies` });
    },
    currency,
    unit,
    units,
    perDay: t`${currency} per day`,
    feeUnit: t`${currency} per ${select(wagon, { bogie: 'bogie', other: 'wagon' })} per day`,
    rateUnit,
    money: (amount) => `${formatAmount(amount)}\u00a0${currency}`,
    volume: (amount) => `${formatAmount(amount)}\u00a0${amount === 1 ? unit : units}`,
    terms: ({ fee, rate }) =>
      t`fee ${formatExact(fee)} ${currency} per ${select(wagon, { bogie: 'bogie', other: 'wagon' })}, rate ${formatExact(rate)} ${rateUnit}`,
  };
}

/** Wrap a page in `<UnitsContext value={unitsOf(scenario)}>`, and its charts and fields follow. */
export const UnitsContext = createContext<Units | undefined>(undefined);

export function useUnits(): Units {
  return useContext(UnitsContext) ?? unitsOf({});
}
