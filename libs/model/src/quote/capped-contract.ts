import { numberWithin, wholeNumberIn } from '@raildeal/input';
import * as z from 'zod';
import { MODEL_LIMITS } from '../limits.js';
import type { Contract } from '../types.js';

export interface CappedContract extends Contract {
  /** The most bogies on offer. The whole fleet unless given. */
  cap?: number;
}

/** The checks on a capped contract's terms, for each schema that holds them. */
export function cappedTerms(): Record<'fee' | 'rate', z.ZodType<number, number>> & {
  cap: z.ZodOptional<z.ZodType<number, number>>;
} {
  const price = numberWithin(MODEL_LIMITS.money);
  return { fee: price, rate: price, cap: wholeNumberIn(0, MODEL_LIMITS.maxBogies).optional() };
}

function buildCappedContractSchema(): z.ZodType<CappedContract, CappedContract> {
  const terms = cappedTerms();
  return z.strictObject({ ...terms, cap: terms.cap.describe('The most bogies on offer.') });
}

export const cappedContractSchema = /* @__PURE__ */ buildCappedContractSchema();
