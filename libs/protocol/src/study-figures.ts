import {
  type Demand,
  type Figure,
  figuresOf,
  figureValue,
  type Goal,
  type Situation,
  type SweepRange,
} from '@raildeal/model';
import type { StudySettings } from './study.js';

/** What the pages and the workbook call each figure. */
export const FIGURE_NAMES: Record<Figure, string> = {
  fee: 'Reservation fee',
  rate: 'Freight rate',
  truckRate: 'Truck rate',
  demandScale: 'Demand level',
  tankCapacity: 'Tank capacity',
  maxBogies: 'Fleet',
  bogieCost: 'Cost of a bogie',
  haulCost: 'Cost of a haul',
  minSaving: 'Shipper’s least saving',
  'fee.min': 'Lowest fee',
  'fee.max': 'Highest fee',
  'rate.min': 'Lowest rate',
  'rate.max': 'Highest rate',
  'demand.mu': 'Demand’s μ',
  'demand.sigma': 'Demand’s spread (σ)',
  'demand.shape': 'Demand’s shape',
  'demand.scale': 'Demand’s scale',
  'demand.alpha': 'Demand’s α',
  'demand.beta': 'Demand’s β',
  'demand.min': 'Least demand',
  'demand.max': 'Most demand',
  'demand.mean': 'Mean demand',
  'demand.sd': 'Demand’s standard deviation',
  'demand.value': 'Daily demand',
};

export const toDigits = (value: number, digits: number): number => Number(value.toPrecision(digits));

/** A demand in a few words, such as "lognormal (mu 12.756, sigma 0.488)". */
export function describeDemand(demand: Demand, spell: (value: number) => string = String): string {
  if (demand.family === 'empirical') return `${spell(demand.values.length)} past days, as they were`;
  if (demand.family === 'constant') return `exactly ${spell(demand.value)}`;
  if (demand.family === 'mixture') {
    if (demand.parts.length > 2) return `a mixture of ${demand.parts.length} parts`;
    const total = demand.parts.reduce((sum, { weight }) => sum + weight, 0);
    return demand.parts
      .map(
        (part) => `${spell(toDigits((100 * part.weight) / total, 3))}% ${describeDemand(part.demand, spell)}`,
      )
      .join(' and ');
  }
  const { family, ...parameters } = demand;
  const listed = Object.entries<number>(parameters).map(
    ([key, value]) => `${key} ${spell(toDigits(value, 6))}`,
  );
  return `${family.replace('-', ' ')} (${listed.join('; ')})`;
}

/** A span around a figure's present value that is worth a look. */
export function spanOf(situation: Situation, figure: Figure): [from: number, to: number] {
  const { truckRate, tankCapacity, maxBogies, fee, rate } = situation.scenario;
  const value = figureValue(situation, figure) ?? 0;
  const tankByTruck = truckRate * tankCapacity;
  const fromNothing: [number, number] = [0, 2 * value || 0.5 * tankByTruck];
  const spans: Partial<Record<Figure, [number, number]>> = {
    fee: [0, Math.max(2 * value, 0.2 * tankByTruck)],
    rate: [0.5 * Math.min(value, truckRate), truckRate],
    maxBogies: [1, maxBogies],
    bogieCost: fromNothing,
    haulCost: fromNothing,
    minSaving: fromNothing,
    'demand.mu': [value - 0.5, value + 0.5],
    'fee.min': [0, fee.max ?? 0.5 * tankByTruck],
    'fee.max': [fee.min, fee.min + 0.5 * tankByTruck],
    'rate.min': [0, rate.max],
    'rate.max': [rate.min, Math.max(rate.max, truckRate)],
  };

  const [from, to] = spans[figure] ?? (value ? [0.8 * value, 1.2 * value] : [0, tankCapacity]);
  return [toDigits(from, 10), toDigits(to, 10)];
}

/** The study's sweep with its ends filled in. A parameter that the demand no longer has gives way to the truck rate. */
export function sweepRangeOf(situation: Situation, asked: StudySettings['sweep']): SweepRange {
  const sweep: typeof asked = figuresOf(situation.scenario).includes(asked.figure)
    ? asked
    : { figure: 'truckRate' };
  const [from, to] = spanOf(situation, sweep.figure);
  return { figure: sweep.figure, from: sweep.from ?? from, to: sweep.to ?? to };
}

export function describeGoal(goal: Goal): string {
  switch (goal.kind) {
    case 'profit':
      return 'Most profit';
    case 'bogies':
      return `Exactly ${goal.bogies} ${goal.bogies === 1 ? 'bogie' : 'bogies'}`;
    case 'saving':
      return `A promised saving of ${goal.saving} a day`;
    case 'bargain':
      return `A bargain at ${toDigits(100 * goal.power, 4)}% power`;
  }
}
