import { type Demand, MODEL_LIMITS, scaleDemand, type Scenario } from '@raildeal/model';
import { evenDemand, type StageRequest } from '@raildeal/protocol';

/** What one student's prices and demand are multiplied by. */
export interface Scale {
  money: number;
  volume: number;
}

const VOLUMES = [0.8, 1.2, 1.4, 1.6, 1.8];

/** None is 1, so the session's own answer is nobody's. Tenths keep round prices whole. */
export const SCALES: Scale[] = Array.from({ length: 24 }, (_, index) => ({
  money: (12 + index) / 10,
  volume: VOLUMES[index % VOLUMES.length],
}));

const times = (amount: number, factor: number): number => Number((amount * factor).toPrecision(12));

/** A run of whole numbers stays one, so that wagonloads stay whole. */
function stretch(demand: Demand, factor: number): Demand {
  if (demand.family !== 'empirical') return scaleDemand(demand, factor);
  const [least] = demand.values;
  const isRun =
    demand.values.length > 1 && demand.values.every((value, index) => value === Math.round(least) + index);
  if (!isRun) return scaleDemand(demand, factor);
  return evenDemand(
    least <= 1 ? least : Math.round(least * factor),
    Math.ceil(times(demand.values.at(-1)!, factor)),
  );
}

function scaleRange<Range extends { min?: number; max?: number }>(range: Range, factor: number): Range {
  const { min, max } = range;
  return {
    ...range,
    ...(min !== undefined && { min: times(min, factor) }),
    ...(max !== undefined && { max: times(max, factor) }),
  };
}

export function scaleScenario(scenario: Scenario, { money, volume }: Scale): Scenario {
  return {
    ...scenario,
    demand: stretch(scenario.demand, volume),
    maxBogies: Math.min(MODEL_LIMITS.maxBogies, Math.ceil(times(scenario.maxBogies, volume))),
    truckRate: times(scenario.truckRate, money),
    bogieCost: times(scenario.bogieCost, money),
    haulCost: times(scenario.haulCost, money),
    minSaving: times(scenario.minSaving, money * volume),
    fee: scaleRange(scenario.fee, money),
    rate: scaleRange(scenario.rate, money),
  };
}

export function scaleStage(stage: StageRequest, { money }: Scale): StageRequest {
  const { fee, rate } = stage;
  return { ...stage, fee: fee && scaleRange(fee, money), rate: rate && scaleRange(rate, money) };
}
