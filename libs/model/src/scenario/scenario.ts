import { lineOfText, numberWithin, parse, wholeNumberIn } from '@raildeal/input';
import * as z from 'zod';
import { demandSchema } from '../demand/demand-schema.js';
import { MODEL_LIMITS } from '../limits.js';
import { PRESETS } from './presets.js';
import { decimalsOf, PriceLadder } from './price-grid.js';
import type { Bounds, Contract, PriceGrid, Scenario } from '../types.js';

type RequiredKey = 'demand' | 'tankCapacity' | 'truckRate' | 'days' | 'maxBogies';

/** A preset's name, or a scenario that may leave out whatever has a default. */
export type ScenarioInput =
  | string
  | (Pick<Scenario, RequiredKey> &
      Partial<Omit<Scenario, RequiredKey | keyof Bounds>> & {
        fee?: Partial<PriceGrid>;
        rate?: Partial<PriceGrid>;
      });

/** The key at fault in a grid, and why. No shipper pays `prohibitive`, so prices above it are never searched. */
function faultOf(
  grid: PriceGrid,
  prohibitive: number,
  mostSteps: number,
): [keyof PriceGrid, string] | undefined {
  const { min, max = Infinity, step } = grid;
  if (min > max) return ['min', `must be a number from 0 to the max, ${max}`];
  if (decimalsOf(step) > MODEL_LIMITS.stepDecimals) {
    return ['step', `must have at most ${MODEL_LIMITS.stepDecimals} decimal places`];
  }
  if (min === max) return undefined;
  const highest = Math.max(min, Math.min(max, prohibitive));
  if (highest / step > mostSteps) {
    const enough = Number(`1e${Math.ceil(Math.log10(highest / mostSteps))}`);
    return [
      'step',
      `is too fine for prices up to ${highest}: use ${enough.toFixed(decimalsOf(enough))} or more`,
    ];
  }
  const { first, last } = new PriceLadder(grid);
  return first > last
    ? ['step', `must have a multiple from ${min} to ${max}, or there is no price to offer`]
    : undefined;
}

function checkGrids(scenario: Scenario, context: z.RefinementCtx): void {
  const { fee, rate, truckRate, tankCapacity } = scenario;
  const faults = {
    rate: faultOf(rate, truckRate, MODEL_LIMITS.rateSteps),
    fee: faultOf(fee, truckRate * tankCapacity, MODEL_LIMITS.feeSteps),
  };
  for (const [term, fault] of Object.entries(faults)) {
    if (fault) context.addIssue({ code: 'custom', path: [term, fault[0]], message: fault[1] });
  }
}

function buildScenarioSchema(): z.ZodType<Scenario, ScenarioInput> {
  const money = numberWithin(MODEL_LIMITS.money);
  const grid = (step: number) =>
    z
      .strictObject({
        min: money.default(0),
        max: money.optional(),
        step: numberWithin(MODEL_LIMITS.step).default(step),
      })
      .prefault({});
  const written = z
    .strictObject({
      name: lineOfText(0, MODEL_LIMITS.nameLength).optional(),
      currency: lineOfText(0, MODEL_LIMITS.labelLength).optional(),
      unit: lineOfText(0, MODEL_LIMITS.labelLength).optional(),
      demand: demandSchema,
      tankCapacity: numberWithin(MODEL_LIMITS.size),
      truckRate: numberWithin(MODEL_LIMITS.truckRate),
      days: wholeNumberIn(1, MODEL_LIMITS.days),
      maxBogies: wholeNumberIn(1, MODEL_LIMITS.maxBogies),
      bogieCost: money.default(0),
      haulCost: money.default(0),
      minSaving: money.default(0),
      fee: grid(0.01),
      rate: grid(0.0001),
    })
    .superRefine((scenario, context) => {
      if (context.issues.length > 0) return;
      scenario.rate.max ??= scenario.truckRate;
      checkGrids(scenario as Scenario, context);
    })
    .meta({ id: 'Scenario', description: 'Money is per day. rate.max defaults to truckRate.' });

  const names = Object.keys(PRESETS);
  const resolve = (input: unknown, context: z.RefinementCtx): unknown => {
    if (typeof input === 'string' && names.includes(input)) return PRESETS[input].scenario;
    if (typeof input !== 'object' || input === null || Array.isArray(input)) {
      context.addIssue({
        code: 'custom',
        message: `must be an object, or one of the presets ${names.join(', ')}`,
      });
    }
    return input;
  };
  // A name is resolved before it reaches the union, which lists the names for the sake of the JSON Schema.
  return z.preprocess(resolve, z.union([written, z.enum(names)])) as unknown as z.ZodType<
    Scenario,
    ScenarioInput
  >;
}

function buildContractSchema(): z.ZodType<Contract, Contract> {
  const price = numberWithin(MODEL_LIMITS.money);
  return z.strictObject({ fee: price, rate: price });
}

/** Takes a scenario or a preset's name, and gives a scenario with every default filled in. */
export const scenarioSchema = /* @__PURE__ */ buildScenarioSchema();

/** A contract, on or off the price grid. */
export const contractSchema = /* @__PURE__ */ buildContractSchema();

/** Throws a `Refusal` that names the field at fault. */
export function parseScenario(input: unknown): Scenario {
  return parse(scenarioSchema, input, 'scenario');
}

/** The scenario at another truck rate. A `rate.max` equal to the truck rate is no cap, so it rises with it. */
export function withTruckRate(scenario: Scenario, truckRate: number): Scenario {
  const { min, max } = scenario.rate;
  const isUncapped = max === scenario.truckRate && min < max;
  return {
    ...scenario,
    truckRate,
    rate: { ...scenario.rate, max: isUncapped ? Math.max(max, truckRate) : max },
  };
}
