import type { Contract, Labels } from '@raildeal/model';
import { createContext, useContext } from 'react';
import { formatAmount, formatCount, formatExact } from './format.js';

/** A scenario's currency and unit, as they are written beside numbers. */
export interface Units {
  currency: string;
  /** litre */
  unit: string;
  /** litres */
  units: string;
  /** Whether demand is counted in wagonloads, so that both prices are per wagon. */
  perWagon: boolean;
  /** The paper's `bogie`, or plain `wagon` where demand is in wagonloads. */
  wagon: string;
  /** bogies */
  wagons: string;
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
  const currency = labels.currency || 'money units';
  const unit = labels.unit || 'unit';
  // Symbols such as kg and m³ have no plural.
  const units = /^([a-z]{3,}[^sxh\W\d]|ton)$/.test(unit) ? `${unit}s` : unit;
  const perWagon = unit === 'wagonload';
  const wagon = perWagon ? 'wagon' : 'bogie';
  const rateUnit = `${currency} per ${perWagon ? 'wagon that runs' : unit}`;
  return {
    perWagon,
    wagon,
    wagons: `${wagon}s`,
    wagonCount: (count) => formatCount(count, wagon),
    currency,
    unit,
    units,
    perDay: `${currency} per day`,
    feeUnit: `${currency} per ${wagon} per day`,
    rateUnit,
    money: (amount) => `${formatAmount(amount)}\u00a0${currency}`,
    volume: (amount) => `${formatAmount(amount)}\u00a0${amount === 1 ? unit : units}`,
    terms: ({ fee, rate }) =>
      `fee ${formatExact(fee)} ${currency} per ${wagon}, rate ${formatExact(rate)} ${rateUnit}`,
  };
}

/** Wrap a page in `<UnitsContext value={unitsOf(scenario)}>`, and its charts and fields follow. */
export const UnitsContext = createContext(unitsOf({}));

export function useUnits(): Units {
  return useContext(UnitsContext);
}
