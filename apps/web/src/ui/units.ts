import type { Contract, Labels } from '@raildeal/model';
import { createContext, useContext } from 'react';
import { formatAmount, formatExact } from './format.js';

/** A scenario's currency and unit, as they are written beside numbers. */
export interface Units {
  currency: string;
  /** litre */
  unit: string;
  /** litres */
  units: string;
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
  return {
    currency,
    unit,
    units,
    perDay: `${currency} per day`,
    feeUnit: `${currency} per bogie per day`,
    rateUnit: `${currency} per ${unit}`,
    money: (amount) => `${formatAmount(amount)}\u00a0${currency}`,
    volume: (amount) => `${formatAmount(amount)}\u00a0${units}`,
    terms: ({ fee, rate }) =>
      `fee ${formatExact(fee)} ${currency} per bogie, rate ${formatExact(rate)} ${currency} per ${unit}`,
  };
}

/** Wrap a page in `<UnitsContext value={unitsOf(scenario)}>`, and its charts and fields follow. */
export const UnitsContext = createContext(unitsOf({}));

export function useUnits(): Units {
  return useContext(UnitsContext);
}
