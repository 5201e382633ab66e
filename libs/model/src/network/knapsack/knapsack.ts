import type { Work } from '../work.js';

/** One thing that a lane might do. */
export interface Option {
  value: number;
  /** What it takes from each row of the limits, in whole numbers. */
  use: number[];
  /** What it takes from the budget, if there is one. */
  spend: number;
  /** Among choices of equal value the least sum of the first wins, and then of the second. */
  ranks: [number, number];
}

/** What a unit of each limit, and of the budget, is charged at. */
export interface Tolls {
  rows: number[];
  spend: number;
}

/** A lane's options, which may be too many to list. */
export interface Menu<Item extends Option> {
  /** A few that do well after tolls. */
  glance: (tolls: Tolls) => Item[];
  /** All that come `within` so much of the best after tolls. Without `options` they were too many, and `best` is a ceiling. */
  near: (tolls: Tolls, within: number) => { best: number; options?: Item[] };
}

/** A multiple-choice knapsack: one option from each lane's menu, for the most value within the limits. */
export interface Knapsack<Item extends Option> {
  menus: Menu<Item>[];
  limits: number[];
  budget?: number;
  /** A choice that is known to fit. */
  fitting: Item[];
  /** The lanes, with those that share a limit together. */
  order: number[];
  /** Values closer than this are equal. */
  tie: number;
  work: Work;
}

export function afterTolls({ value, use, spend }: Option, tolls: Tolls): number {
  let net = value - tolls.spend * spend;
  for (let row = 0; row < use.length; row++) net -= tolls.rows[row] * use[row];
  return net;
}

export function listedMenu<Item extends Option>(all: Item[], work: Work): Menu<Item> {
  const near = (tolls: Tolls, within: number): { best: number; options: Item[] } => {
    work.steps += 5 * all.length;
    const nets = all.map((option) => afterTolls(option, tolls));
    const best = nets.reduce((a, b) => Math.max(a, b));
    return { best, options: all.filter((_, at) => nets[at] >= best - within) };
  };
  return { near, glance: (tolls) => near(tolls, 0).options.slice(0, 1) };
}
