import type { Network } from '@raildeal/model';

/** A row of the line diagram: a station, and the leg that leads to it. Legs are indices into the network's. */
export interface Stop {
  station: string;
  /** Missing where a line starts. */
  arrival?: { leg: number; from: string };
  /** The legs on the tracks to its left, which pass it by. Its own track is the next. */
  passing: number[];
  /** Whether its leg leaves the track to its left. */
  branches: boolean;
  /** The leg that carries on down its own track. */
  onward?: number;
  /** A leg that closes a loop ends at a station that has its own row elsewhere. */
  isRepeat: boolean;
}

interface Tree extends Pick<Stop, 'station' | 'arrival' | 'isRepeat'> {
  children: Tree[];
}

const sizeOf = ({ children }: Tree): number => children.reduce((size, child) => size + sizeOf(child), 1);

/** The network from top to bottom. The longest line runs straight on, and the others branch off it. */
export function stripMap({ legs, lanes }: Pick<Network, 'legs' | 'lanes'>, loads: number[]): Stop[] {
  const [placed, drawn] = [new Set<string>(), new Set<number>()];

  /** Takes the busiest leg at each turn, so that it is the idle ones that close loops. */
  function grow(station: string): Tree {
    const root: Tree = { station, isRepeat: false, children: [] };
    const trees = [root];
    placed.add(station);
    for (;;) {
      const [next] = trees
        .flatMap((tree) =>
          legs.flatMap(({ from, to }, leg) =>
            !drawn.has(leg) && [from, to].includes(tree.station) ? [{ tree, leg }] : [],
          ),
        )
        .sort((a, b) => loads[b.leg] - loads[a.leg] || legs[a.leg].km - legs[b.leg].km);
      if (!next) return root;
      const { tree, leg } = next;
      const end = legs[leg].from === tree.station ? legs[leg].to : legs[leg].from;
      const child = {
        station: end,
        arrival: { leg, from: tree.station },
        isRepeat: placed.has(end),
        children: [],
      };
      tree.children.push(child);
      if (!child.isRepeat) trees.push(child);
      placed.add(end);
      drawn.add(leg);
    }
  }

  function stopsOf({ children, ...stop }: Tree, passing: number[], branches: boolean): Stop[] {
    const sorted = [...children].sort((a, b) => sizeOf(a) - sizeOf(b));
    const main = sorted.pop();
    const onward = main?.arrival?.leg;
    return [
      { ...stop, passing, branches, onward },
      ...sorted.flatMap((child) => stopsOf(child, [...passing, onward!], true)),
      ...(main ? stopsOf(main, passing, false) : []),
    ];
  }

  return [...lanes, ...legs].flatMap(({ from }) => (placed.has(from) ? [] : stopsOf(grow(from), [], false)));
}
