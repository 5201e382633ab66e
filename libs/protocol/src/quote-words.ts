import type { Doubts, Payoffs, Stress, Today } from '@raildeal/model';
import { toDigits } from './study-figures.js';

/** Under this share of its bill, a saving may not be worth a shipper's signature. */
export const THIN_SAVING = 0.01;

const percentOf = (share: number): string => `${toDigits(100 * share, 10)}%`;

/** A doubt as something that may happen, to follow "if" or "that". */
export function describeDoubt(doubt: keyof Doubts, doubts: Doubts): string {
  switch (doubt) {
    case 'truckRate':
      return `trucks cost ${percentOf(doubts.truckRate)} less or more than assumed`;
    case 'demand':
      return `demand is ${percentOf(doubts.demand)} lower or higher than assumed`;
    case 'dispatch':
      return doubts.dispatch.includes('cheapest')
        ? 'the shipper sends part loads by truck when that is cheaper'
        : 'the shipper sends all that it can by rail';
    case 'indifference':
      return `the shipper ignores differences under ${percentOf(doubts.indifference)} of its all-truck bill`;
  }
}

/** Which doubt hurts most, in a sentence. */
export function describeHurt(
  { hurtsMost, alone, assumed }: Stress,
  doubts: Doubts,
  money: (amount: number) => string,
): string {
  if (!hurtsMost) return 'No doubt costs anything on its own.';
  const loss = money(assumed.railroadProfit - alone[hurtsMost]);
  return `The costliest single doubt, at ${loss} a day, is that ${describeDoubt(hurtsMost, doubts)}.`;
}

/** A warning where a contract saves the shipper too little of its all-truck bill to count on. */
export function describeThinSaving({ shipperSaving, shipperCost }: Payoffs): string | undefined {
  const share = shipperSaving / (shipperSaving + shipperCost);
  if (!(share < THIN_SAVING)) return undefined;
  return `This saves the shipper only ${percentOf(Math.floor(1e4 * share) / 1e4)} of its all-truck bill. It may not think that worth signing for.`;
}

/** What today's reservation says about the truck rate. Nothing where the reservation was not given. */
export function describeTruckRates(
  today: Today,
  assumed: number,
  spell: (rate: number) => string,
): string | undefined {
  const { truckRates, explained, bogies, bestResponse } = today;
  if (explained === null) return undefined;
  const reserving = `Reserving ${bogies} ${bogies === 1 ? 'bogie' : 'bogies'}`;
  if (!truckRates)
    return `${reserving} is not the shipper’s cheapest choice at any truck rate. Check the demand, the tank and the fleet.`;
  const [low, high] = [truckRates.low, truckRates.high].map((rate) => rate && spell(toDigits(rate, 4)));
  const range = high ? (low ? `from ${low} to ${high}` : `up to ${high}`) : `of ${low || 0} or more`;
  const verdict = explained
    ? `The assumed ${spell(assumed)} is within that.`
    : `The assumed ${spell(assumed)} is outside that, and would have it reserve ${bestResponse}. Check the truck rate and the demand before you quote.`;
  return `${reserving} is the shipper’s cheapest choice only at truck rates ${range}. ${verdict}`;
}
