import { sumOf } from '../../maths/numbers.js';
import type { Solver } from './highs.js';
import { afterTolls, type Knapsack, type Option, type Tolls } from './knapsack.js';
import { sweep } from './sweep.js';

const MOST_ROUNDS = 60;
/** Past this many steps of one sweep, the integer program is the quicker. */
const SWEEP_STEPS = 1e8;

/** Whatever the tolls, no choice that fits is worth more than the lanes' best after tolls plus the tolls on the limits. */
export interface Relaxed {
  tolls: Tolls;
  ceiling: number;
}

export interface Searched<Item> {
  /** Missing where the search gave up. */
  choice?: Item[];
  /** The choice's value, or else a proven ceiling on it. */
  ceiling: number;
}

const worthOf = (choice: Option[]): number => sumOf(choice, ({ value }) => value);

function ceilingAt(
  { menus, limits, budget = 0 }: Knapsack<Option>,
  tolls: Tolls,
): Relaxed & { bests: Option[][] } {
  const lanes = menus.map((menu) => menu.near(tolls, 0));
  const onLimits = limits.reduce((sum, limit, row) => sum + limit * tolls.rows[row], tolls.spend * budget);
  const bests = lanes.map(({ options = [] }) => options.slice(0, 1));
  return { tolls, ceiling: onLimits + sumOf(lanes, ({ best }) => best), bests };
}

/** The tolls with the lowest ceiling, by column generation. The ceiling is summed here, and owes nothing to the solver. */
export function relax(solver: Solver, knapsack: Knapsack<Option>): Relaxed {
  const { menus, limits, fitting, tie } = knapsack;
  const columns = fitting.map((option) => [option]);
  let tolls: Tolls = { rows: limits.map(() => 0), spend: 0 };
  const add = (offers: Option[][]): boolean =>
    offers
      .map((options, lane) => {
        const best = Math.max(...columns[lane].map((option) => afterTolls(option, tolls)));
        const better = options.filter((option) => afterTolls(option, tolls) > best + tie);
        return columns[lane].length < columns[lane].push(...better);
      })
      .includes(true);
  const glances = (): Option[][] => menus.map((menu) => menu.glance(tolls));
  glances().forEach((options, lane) => columns[lane].push(...options));
  for (let round = 1; ; round++) {
    tolls = solver.tolls(knapsack, columns);
    if (round < MOST_ROUNDS && add(glances())) continue;
    const { bests, ceiling } = ceilingAt(knapsack, tolls);
    if (round >= MOST_ROUNDS || !add(bests)) return { tolls, ceiling };
  }
}

function listsWithin<Item extends Option>(
  { menus }: Knapsack<Item>,
  tolls: Tolls,
  gap: number,
): Item[][] | undefined {
  const lists = menus.map((menu) => menu.near(tolls, gap).options);
  return lists.every((list) => list !== undefined) ? lists : undefined;
}

/** Sweeps ever further below the ceiling, until a choice turns up or a sweep would take more than `mostSteps`. */
export function search<Item extends Option>(
  knapsack: Knapsack<Item>,
  { tolls, ceiling }: Relaxed,
  mostSteps: number,
): Searched<Item> {
  const { fitting, tie, work, menus } = knapsack;
  const widest = Math.max(0, ceiling - worthOf(fitting));
  const slack = (menus.length + 2) * tie;
  let cleared = 0;
  for (let gap = widest * 1e-5; ;) {
    const began = work.steps;
    const lists = listsWithin(knapsack, tolls, gap + 2 * slack);
    const choice = lists && sweep(knapsack, lists, tolls, gap + 2 * slack, mostSteps);
    if (choice === undefined) return { ceiling: ceiling - cleared };
    const shortfall = choice ? ceiling - worthOf(choice) : Infinity;
    if (choice && shortfall <= gap + slack) return { choice, ceiling: worthOf(choice) };
    if (gap >= widest) return { choice: choice ?? fitting, ceiling: worthOf(choice ?? fitting) };
    cleared = gap;
    // A sweep's work grows as a high power of the gap, so costly ones are widened with care.
    gap = Math.min(widest, shortfall, gap * (work.steps - began < 2e5 * menus.length ** 0.5 ? 2.5 : 1.3));
  }
}

/** The best choice, exactly. Undefined where a menu has too many options near its best. */
export function solve<Item extends Option>(
  solver: Solver,
  knapsack: Knapsack<Item>,
  relaxed: Relaxed = relax(solver, knapsack),
  mostSteps = SWEEP_STEPS,
): Item[] | undefined {
  const { choice, ceiling } = search(knapsack, relaxed, mostSteps);
  if (choice) return choice;
  // An option that loses more than some choice falls short by is in no better one, so it can be left out.
  const slack = (knapsack.menus.length + 2) * knapsack.tie;
  let { fitting } = knapsack;
  for (let gap = 2 * (relaxed.ceiling - ceiling) + 1e-5 * Math.abs(ceiling); ;) {
    const lists = listsWithin(knapsack, relaxed.tolls, gap + 2 * slack);
    if (!lists) return undefined;
    fitting = solver.choose(
      knapsack,
      lists.map((list, lane) => [...list, { ...fitting[lane] }]),
    );
    const shortfall = relaxed.ceiling - worthOf(fitting);
    if (shortfall <= gap + slack) return fitting;
    gap = Math.min(shortfall, 4 * gap + slack);
  }
}
