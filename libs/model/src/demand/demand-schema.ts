import { listOf, numberWithin } from '@raildeal/input';
import * as z from 'zod';
import { MODEL_LIMITS } from '../limits.js';
import type { Demand } from '../types.js';

/** On an average day. The count families rest on the gamma function at about this shape. */
export const MOST_LOADS = MODEL_LIMITS.shape.max;

/** What makes a demand too large. It looks at raw input, since parsing unbounded nesting would overflow the stack. */
function excessOf(input: unknown): string | undefined {
  const { mixtureDepth, mixtureParts, empiricalValues } = MODEL_LIMITS;
  const pending = [{ demand: input, depth: 1 }];
  let [partCount, valueCount] = [0, 0];
  for (const { demand, depth } of pending) {
    const { parts, values } = Object(demand) as { parts?: unknown; values?: unknown };
    // A lone list that is too long is refused under its own name.
    if (Array.isArray(values) && depth > 1) valueCount += values.length;
    if (valueCount > empiricalValues) {
      return `must hold at most ${empiricalValues.toLocaleString('en-US')} empirical values in all`;
    }
    if (!Array.isArray(parts)) continue;
    if (depth > mixtureDepth) return `must nest mixtures at most ${mixtureDepth} deep`;
    partCount += parts.length;
    if (partCount > mixtureParts) return `must have at most ${mixtureParts} mixture parts in all`;
    for (const part of parts)
      pending.push({ demand: (Object(part) as { demand?: unknown }).demand, depth: depth + 1 });
  }
  return undefined;
}

function buildDemandSchema(): z.ZodType<Demand, Demand> {
  const volume = numberWithin(MODEL_LIMITS.volume);
  const size = numberWithin(MODEL_LIMITS.size);
  const shape = numberWithin(MODEL_LIMITS.shape);
  const family = <Name extends string, Shape extends z.ZodRawShape>(name: Name, parameters: Shape) =>
    z.strictObject({ family: z.literal(name), ...parameters });
  const hasWidth = ({ min, max }: { min: number; max: number }): boolean =>
    max - min >= MODEL_LIMITS.size.min;
  const noWidth = {
    path: ['max'],
    error: 'must be greater than min (for one volume, use the constant family)',
  };
  const loads = { mean: size, load: size.optional() };
  const isCountable = ({ mean, load = 1 }: { mean: number; load?: number }): boolean =>
    mean / load <= MOST_LOADS;
  const uncountable = {
    path: ['mean'],
    error: `must be at most ${MOST_LOADS.toLocaleString('en-US')} loads (give a larger load, or use the gamma family)`,
  };

  const anyFamily: z.ZodType<Demand, Demand> = z
    .discriminatedUnion('family', [
      family('lognormal', { mu: numberWithin(MODEL_LIMITS.mu), sigma: numberWithin(MODEL_LIMITS.sigma) }),
      family('gamma', { shape, scale: size }),
      family('weibull', { shape: numberWithin(MODEL_LIMITS.weibullShape), scale: size }),
      family('beta', { alpha: shape, beta: shape, min: volume, max: volume }).refine(hasWidth, noWidth),
      family('uniform', { min: volume, max: volume }).refine(hasWidth, noWidth),
      family('normal', { mean: volume, sd: size }),
      family('poisson', loads).refine(isCountable, uncountable),
      family('negative-binomial', { ...loads, shape }).refine(isCountable, uncountable),
      family('constant', { value: volume }),
      family('empirical', { values: listOf(volume, 1, MODEL_LIMITS.empiricalValues) }),
      family('mixture', {
        parts: listOf(
          z.strictObject({ weight: numberWithin(MODEL_LIMITS.weight), demand: z.lazy(() => anyFamily) }),
          1,
          MODEL_LIMITS.mixtureParts,
        ).refine((parts) => parts.some(({ weight }) => weight > 0), { error: 'must have a weight above 0' }),
      }),
    ])
    .meta({ id: 'Demand', description: "A day's demand. Mixture weights are relative." });

  return z.preprocess((input: Demand, context) => {
    const message = excessOf(input);
    if (message) context.addIssue({ code: 'custom', message });
    return input;
  }, anyFamily);
}

export const demandSchema = /* @__PURE__ */ buildDemandSchema();
