import { numberWithin, wholeNumberIn } from '@raildeal/input';
import * as z from 'zod';
import { MODEL_LIMITS } from '../limits.js';
import type { Contract } from '../types.js';

export interface CappedContract extends Contract {
  /** The most bogies on offer. The whole fleet unless given. */
  cap?: number;
}

function buildCappedContractSchema(): z.ZodType<CappedContract, CappedContract> {
  const price = numberWithin(MODEL_LIMITS.money);
  const cap = wholeNumberIn(0, MODEL_LIMITS.maxBogies).describe('The most bogies on offer.').optional();
  return z.strictObject({ fee: price, rate: price, cap });
}

export const cappedContractSchema = /* @__PURE__ */ buildCappedContractSchema();
