import { lineOfText, numberIn, wholeNumberIn } from '@raildeal/input';
import {
  cappedContractSchema,
  distributionOf,
  type Market,
  MODEL_LIMITS,
  payoffs,
  signedResponse,
  type Today,
} from '@raildeal/model';
import { type Study, STUDY_LIMITS, toDigits } from '@raildeal/protocol';
import * as z from 'zod';

const amount = numberIn(0, Number.MAX_VALUE);
const label = lineOfText(0, MODEL_LIMITS.labelLength).optional();

/** All that the customer's sheet and its link hold. It is an allow-list: no cost or profit of the railroad's belongs here. */
const offerSchema = z.object({
  customer: lineOfText(0, STUDY_LIMITS.nameLength).optional(),
  currency: label,
  unit: label,
  contract: cappedContractSchema,
  days: wholeNumberIn(1, MODEL_LIMITS.days),
  tankCapacity: numberIn(MODEL_LIMITS.size.min, MODEL_LIMITS.size.max),
  truckRate: amount,
  meanDemand: amount,
  bogies: wholeNumberIn(0, MODEL_LIMITS.maxBogies),
  /** The shipper's expected bill a day, under the offer and under today's contract. */
  bill: amount,
  billToday: amount.optional(),
  /** A quiet, a typical and a busy day. */
  volumes: z.tuple([amount, amount, amount]),
});
export type Offer = z.output<typeof offerSchema>;

export function offerOf(
  { scenario, contract, customer, baseline }: Study,
  market: Market,
  today?: Today,
): Offer {
  const { currency, unit, days, tankCapacity, truckRate, maxBogies, minSaving } = scenario;
  const bogies = signedResponse(market, contract, minSaving);
  const { quantile } = distributionOf(scenario.demand);
  const volumeAt = (share: number): number => toDigits(quantile(share), 3);
  // The size of the fleet is told only where it is what holds the reservation down.
  const cap =
    bogies === maxBogies ? maxBogies : (contract.cap ?? Infinity) < maxBogies ? contract.cap : undefined;
  return {
    ...{ customer, currency, unit, days, tankCapacity, truckRate, bogies },
    contract: { fee: contract.fee, rate: contract.rate, cap },
    meanDemand: market.meanDemand,
    bill: payoffs(market, contract, bogies).shipperCost,
    billToday: baseline ? today?.shipperCost : undefined,
    volumes: [volumeAt(0.1), volumeAt(0.5), volumeAt(0.9)],
  };
}

/** The link carries the offer itself, so it opens no study and does not change when the study does. */
export function offerPath(offer: Offer): string {
  const bytes = new TextEncoder().encode(JSON.stringify(offer));
  return `/offer#${btoa(String.fromCharCode(...bytes))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '')}`;
}

/** Nothing where the link was cut short or altered out of shape. */
export function offerIn(fragment: string): Offer | undefined {
  try {
    const bytes = Uint8Array.from(atob(fragment.replaceAll('-', '+').replaceAll('_', '/')), (letter) =>
      letter.charCodeAt(0),
    );
    return offerSchema.parse(JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    return undefined;
  }
}
