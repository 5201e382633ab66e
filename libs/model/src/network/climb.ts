import type { Point, TariffGrid } from './tariff-grid.js';

/** The best point so far. Offering another may replace it. */
export interface Contest {
  readonly best: Point | undefined;
  offer: (point: Point) => void;
}

/** Moves of less than this share of the truck rate change too little to be worth trying. */
const FINEST_STRIDE = 1e-5;

/** Each price alone, all the fees traded against the rate, and each pair traded: profit lies along such ridges. */
function directionsOf(count: number): number[][] {
  const along = (share: (at: number) => number): number[] =>
    Array.from({ length: count }, (_, at) => share(at));
  const alone = along((at) => at).map((one) => along((at) => Number(at === one)));
  const traded = [0, -0.5, -1, -2].map((rate) => along((at) => (at < count - 1 ? 1 : rate)));
  const paired = alone.flatMap((one, at) =>
    alone.slice(at + 1).map((other) => along((each) => one[each] - other[each])),
  );
  return [...alone.reverse(), ...traded, ...paired].flatMap((way) => [way, way.map((share) => -share)]);
}

/** Tariffs to start from: fees at cost or above it, and a rate that leaves the shipper something. */
export function startingPoints(grid: TariffGrid, costs: Point): Point[] {
  const rate = costs.length - 1;
  return [0.8, 0.65, 0.9, 0.5, 0.3].flatMap((whole) =>
    [0, 0.2].map((onFees) =>
      grid.within(
        costs.map((cost, at) =>
          at === rate ? (whole - onFees) / grid.weights[at] : cost + onFees / grid.weights[at],
        ),
      ),
    ),
  );
}

/** A pattern search from the best point, with ever shorter strides, which are shares of the truck rate. */
export async function climb(
  grid: TariffGrid,
  contest: Contest,
  stride: number,
  lasts: () => Promise<boolean>,
): Promise<void> {
  const directions = directionsOf(grid.first.length);
  for (
    const finest = Math.max(FINEST_STRIDE, Math.min(stride, ...grid.weights) / 2);
    stride >= finest;
    stride /= 2
  ) {
    for (let way = 0, failures = 0; failures < directions.length;) {
      const from = contest.best;
      if (!from || !(await lasts())) return;
      const moves = directions[way].map(
        (share, at) => Math.sign(share) * Math.max(1, (Math.abs(share) * stride) / grid.weights[at]),
      );
      contest.offer(grid.within(from.map((index, at) => index + moves[at])));
      if (contest.best !== from) failures = 0;
      else [way, failures] = [(way + 1) % directions.length, failures + 1];
    }
  }
}
