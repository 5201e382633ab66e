import { sumOf } from '../../maths/numbers.js';
import { afterTolls, type Knapsack, type Option, type Tolls } from './knapsack.js';

/** A choice for the lanes so far. */
interface Label<Item> {
  used: number[];
  /** How far short of the ceiling any choice that goes on from here must fall. */
  loss: number;
  value: number;
  spend: number;
  first: number;
  second: number;
  option?: Item;
  before?: Label<Item>;
  /** Another with the same use of the limits, worth less and spending less or the other way round. */
  peer?: Label<Item>;
}

interface Stage<Item> {
  options: { option: Item; loss: number }[];
  /** The least and most that the later lanes can take from each row, and the least from the budget. */
  least: number[];
  most: number[];
  leastSpend: number;
}

function stagesOf<Item extends Option>(
  { order, limits }: Knapsack<Item>,
  lists: Item[][],
  tolls: Tolls,
): Stage<Item>[] {
  const stages: Stage<Item>[] = [];
  let later = { least: limits.map(() => 0), most: limits.map(() => 0), leastSpend: 0 };
  for (const lane of [...order].reverse()) {
    const extreme = (pick: typeof Math.min, read: (option: Item) => number): number =>
      lists[lane].reduce((soFar, option) => pick(soFar, read(option)), read(lists[lane][0]));
    const best = extreme(Math.max, (option) => afterTolls(option, tolls));
    const options = lists[lane].map((option) => ({ option, loss: best - afterTolls(option, tolls) }));
    stages.unshift({ options: options.sort((a, b) => a.loss - b.loss), ...later });
    later = {
      least: later.least.map((sum, row) => sum + extreme(Math.min, ({ use }) => use[row])),
      most: later.most.map((sum, row) => sum + extreme(Math.max, ({ use }) => use[row])),
      leastSpend: later.leastSpend + extreme(Math.min, ({ spend }) => spend),
    };
  }
  return stages;
}

function isAsGood(a: Label<unknown>, b: Label<unknown>, tie: number): boolean {
  if (Math.abs(a.value - b.value) > tie) return a.value > b.value;
  return a.first === b.first ? a.second <= b.second : a.first < b.first;
}

/** The peers with `label` among them, less any that another beats on both value and spending. */
function admit<Item>(peers: Label<Item> | undefined, label: Label<Item>, tie: number): Label<Item> {
  for (let peer = peers; peer; peer = peer.peer)
    if (peer.spend <= label.spend && isAsGood(peer, label, tie)) return peers!;
  let last = label;
  for (let peer = peers; peer; peer = peer.peer)
    if (label.spend > peer.spend || !isAsGood(label, peer, tie)) last = last.peer = peer;
  last.peer = undefined;
  return label;
}

/**
 * The best choice that falls at most `gap` short of the tolls' ceiling, by dynamic programming over the lanes.
 * Its shortfall is the sum of each option's loss after tolls and the tolls on whatever is left unused.
 * Gives null where there is none, and undefined where that would take more than `mostSteps`.
 */
export function sweep<Item extends Option>(
  knapsack: Knapsack<Item>,
  lists: Item[][],
  tolls: Tolls,
  gap: number,
  mostSteps: number,
): Item[] | null | undefined {
  const { limits, budget = Infinity, order, tie, work } = knapsack;
  const lastStep = work.steps + mostSteps;
  work.steps += sumOf(lists, (list) => (20 + 10 * limits.length) * (list.length + 2));
  let labels: Label<Item>[] = [
    { used: limits.map(() => 0), loss: 0, value: 0, spend: 0, first: 0, second: 0 },
  ];
  for (const { options, least, most, leastSpend } of stagesOf(knapsack, lists, tolls)) {
    // Room that the later lanes cannot fill counts as used, which merges labels that differ only there.
    const floors = limits.map((limit, row) => limit - most[row]);
    const tops = limits.map((limit, row) => limit - least[row]);
    const varying = limits.flatMap((_, row) => (floors[row] < tops[row] ? [row] : []));
    const radices = varying.map((row) => tops[row] - floors[row] + 1);
    const isNumbered = radices.reduce((product, radix) => product * radix, 1) < Number.MAX_SAFE_INTEGER;
    const states = new Map<number | string, Label<Item>>();
    const used = limits.map(() => 0);
    for (const before of labels) {
      for (const { option, loss: own } of options) {
        let loss = before.loss + own;
        if (loss > gap) break;
        work.steps += 5;
        const spend = before.spend + option.spend;
        if (spend + leastSpend > budget) continue;
        for (let row = 0; row < limits.length && loss <= gap; row++) {
          const taken = before.used[row] + option.use[row];
          used[row] = Math.max(taken, floors[row]);
          loss += taken > tops[row] ? Infinity : tolls.rows[row] * (used[row] - taken);
        }
        if (loss > gap) continue;
        work.steps += 30;
        let key: number | string = 0;
        for (let at = 0; at < varying.length; at++)
          key = key * radices[at] + used[varying[at]] - floors[varying[at]];
        if (!isNumbered) key = used.join();
        const value = before.value + option.value;
        const [first, second] = [before.first + option.ranks[0], before.second + option.ranks[1]];
        const label = { used, loss, value, spend, first, second, option, before, peer: undefined };
        const peers = states.get(key);
        if (admit(peers, label, tie) !== label) continue;
        label.used = peers?.used ?? used.slice();
        states.set(key, label);
      }
      if (work.steps > lastStep) return undefined;
    }
    labels = [];
    for (const first of states.values())
      for (let label: Label<Item> | undefined = first; label; label = label.peer) labels.push(label);
    if (labels.length === 0) return null;
  }
  const choice: Item[] = [];
  let label = labels.reduce((best, each) => (isAsGood(best, each, tie) ? best : each));
  for (let at = order.length - 1; at >= 0; at--, label = label.before!) choice[order[at]] = label.option!;
  return choice;
}
