import type { CappedContract, CliffEdge, Figure } from '@raildeal/model';
import { toDigits } from '@raildeal/protocol';
import { formatAmount, formatCount, formatExact, formatPercent } from '../ui/text/format.js';
import type { Units } from '../ui/text/units.js';

export const UNTITLED = 'Untitled study';

export const bogiesOf = (count: number): string => formatCount(count, 'bogie');
export const efficiencyOf = (share: number | null): string =>
  share === null ? '–' : formatPercent(share, 1);
/** A share with every digit that it was given with. */
export const percentOf = (share: number): string => `${formatExact(toDigits(100 * share, 6))}%`;
/** Trucks are paid for what they carry, but the freight rate is paid on whole tanks. */
export const freightUnitOf = ({ rateUnit, perWagon }: Units): string =>
  perWagon ? rateUnit : `${rateUnit} of tank capacity`;
export const pricesOf = ({ fee, rate, cap }: CappedContract): string =>
  `fee ${formatExact(fee)}, rate ${formatExact(rate)}${cap === undefined ? '' : `, up to ${bogiesOf(cap)}`}`;
export const isSameContract = (a: CappedContract, b: CappedContract): boolean =>
  a.fee === b.fee && a.rate === b.rate && a.cap === b.cap;

/** How far a figure moves to reach an edge: in percent, or in its own unit where it starts from zero. */
export function distanceOf({ distance }: CliffEdge, from: number): string {
  if (!from) return formatAmount(Math.abs(distance));
  const percent = Math.abs((100 * distance) / from);
  return percent < 0.01
    ? `under ${formatPercent(0.0001, 2)}`
    : formatPercent(percent / 100, percent < 10 ? 2 : 0);
}

export function unitOfFigure(figure: Figure, units: Units): string | undefined {
  if (/^fee|^bogieCost/.test(figure)) return units.feeUnit;
  if (/^rate|^truckRate/.test(figure)) return units.rateUnit;
  if (/^tankCapacity|^demand\.(scale|min|max|mean|sd|value)$/.test(figure)) return units.units;
  const others: Partial<Record<Figure, string>> = {
    demandScale: 'times the present',
    maxBogies: 'bogies',
    haulCost: `${units.currency} per tank`,
    minSaving: units.perDay,
  };
  return others[figure];
}

/** Any text, made fit to be a name: on one line, and no longer than `length`. */
export function asLine(text: string, length: number): string {
  return text
    .slice(0, length)
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\ufffe\uffff]/gu, ' ')
    .trim();
}

export function shortened(text: string, length: number): string {
  const letters = [...text];
  return letters.length > length ? `${letters.slice(0, length - 1).join('')}…` : text;
}
