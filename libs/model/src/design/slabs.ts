import type { Contract } from '../types.js';

export type Term = keyof Contract;

/** A cut across a polygon, where one term is `at`. The other runs from `back` to `edge`, the side pushed towards. */
interface Cut {
  at: number;
  edge: number;
  back: number;
}

function cutAt(corners: Contract[], term: Term, at: number, push: number): Cut {
  const other = term === 'fee' ? 'rate' : 'fee';
  let [low, high] = [Infinity, -Infinity];
  corners.forEach((from, index) => {
    const to = corners[(index + 1) % corners.length];
    const crosses = from[term] < at ? at < to[term] : to[term] < at;
    if (from[term] !== at && !crosses) return;
    const share = from[term] === at ? 0 : (at - from[term]) / (to[term] - from[term]);
    const value = from[other] + share * (to[other] - from[other]);
    [low, high] = [Math.min(low, value), Math.max(high, value)];
  });
  return push > 0 ? { at, edge: high, back: low } : { at, edge: low, back: high };
}

/** A convex polygon cut into trapezoids at its corners. The best come first, and each starts at its better end. */
export function slabsOf(
  corners: Contract[],
  term: Term,
  push: number,
  scoreOf: (at: number, edge: number) => number,
): { start: Cut; end: Cut }[] {
  const places = [...new Set(corners.map((corner) => corner[term]))].sort((a, b) => a - b);
  const cuts = places.map((at) => cutAt(corners, term, at, push));
  if (cuts.length === 1) return [{ start: cuts[0], end: cuts[0] }];
  const score = ({ at, edge }: Cut): number => scoreOf(at, edge);
  return cuts
    .slice(1)
    .map((cut, index) =>
      score(cut) > score(cuts[index]) ? { start: cut, end: cuts[index] } : { start: cuts[index], end: cut },
    )
    .sort((a, b) => score(b.start) - score(a.start));
}
