import { parse, Refusal } from '@raildeal/input';
import { MODEL_LIMITS } from '../limits.js';
import { sumOf } from '../maths/numbers.js';
import type { Demand } from '../types.js';
import { demandSchema } from './demand-schema.js';

export interface Season {
  name?: string;
  days: number;
  demand: Demand;
}

/** A scenario's `demand` and `days`. Demand that differs by day (15) costs what the mixture weighted by days costs. */
export function demandFromSeasons(seasons: Season[]): { demand: Demand; days: number } {
  const days = sumOf(seasons, (season) => season.days);
  if (days < 1 || days > MODEL_LIMITS.days) {
    throw new Refusal(
      'invalid',
      `seasons must add up to between 1 and ${MODEL_LIMITS.days} days.`,
      'seasons',
    );
  }
  const parts = seasons.map(({ days, demand }) => ({ weight: days, demand }));
  const demand = parts.length === 1 ? parts[0].demand : { family: 'mixture', parts };
  return { demand: parse(demandSchema, demand, 'seasons'), days };
}
