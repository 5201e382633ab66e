import { parse, Refusal } from '@raildeal/input';
import { PriceLadder } from '../scenario/price-grid.js';
import { type Lane, legName, type Network, networkSchema, type TariffBounds } from './network.js';
import { type Path, pathOf } from './paths.js';

export interface RoutedLane extends Lane, Path {
  /** What one wagon a day takes from its type's row of the limits. */
  ties: number;
  /** The rows of the limited legs that it runs over. */
  legRows: number[];
  /** The most wagons a day that fit with no other lane running: in all, and of each type. */
  most: number;
  mostByType: number[];
}

/** A network with its lanes routed, and its limits as rows of whole numbers: the fleets, then the limited legs. */
export interface Layout {
  network: Network;
  lanes: RoutedLane[];
  limits: number[];
  /** Lanes that share a leg come together in this order. */
  order: number[];
}

function refuseRepeats(
  list: 'wagons' | 'legs' | 'lanes',
  keys: unknown[],
  cause: (at: number) => string,
): void {
  const index = keys.findIndex((key, at) => key !== undefined && keys.indexOf(key) < at);
  if (index < 0) return;
  const rows = `rows ${keys.indexOf(keys[index]) + 1} and ${index + 1}`;
  const field = `network.${list}.${index}.${list === 'legs' ? 'to' : 'name'}`;
  throw new Refusal('invalid', `${cause(index)}, in ${rows}. Keep one of them, or change the other.`, field);
}

function checkLists({ wagons, legs, lanes }: Network): void {
  if (wagons.length === 0)
    throw new Refusal('invalid', 'The network has no wagon type. Add one.', 'network.wagons');
  if (lanes.length === 0) throw new Refusal('invalid', 'The network has no lane. Add one.', 'network.lanes');
  const names = (list: { name?: string }[]): unknown[] => list.map(({ name }) => name);
  refuseRepeats('wagons', names(wagons), (at) => `The wagon name “${wagons[at].name}” is repeated`);
  refuseRepeats('lanes', names(lanes), (at) => `The lane name “${lanes[at].name}” is repeated`);
  const ends = legs.map(({ from, to }) => [from, to].sort().join('\n'));
  refuseRepeats('legs', ends, (at) => `Legs run both ways, so ${legName(legs[at])} is repeated`);
  const loop = legs.findIndex(({ from, to }) => from === to);
  if (loop >= 0) {
    const message = `Leg ${loop + 1} ends at “${legs[loop].to}”, where it starts.`;
    throw new Refusal('invalid', message, `network.legs.${loop}.to`);
  }
}

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

function checkBounds(term: 'fee' | 'rate', { min, max = Infinity, step }: TariffBounds): void {
  const refusal = (key: string, cause: string): Refusal =>
    new Refusal('invalid', `network.${term}.${key} ${cause}.`, `network.${term}.${key}`);
  if (min > max) throw refusal('min', `must be a number from 0 to the max, ${max}`);
  const ladder = step && new PriceLadder({ min, max, step });
  if (ladder && ladder.first > ladder.last)
    throw refusal('step', `must have a multiple from ${min} to ${max}, or there is no price to offer`);
}

export function layoutOf(network: Network): Layout {
  checkLists(network);
  checkBounds('fee', network.fee);
  checkBounds('rate', network.rate);
  const { wagons, legs } = network;
  // Turnarounds are whole hundredths, so fleets are counted exactly, in the largest unit that divides them all.
  const hundredths = network.lanes.map(({ turnaround }) => Math.round(100 * turnaround));
  const unit = hundredths.reduce(gcd);
  const fleets = wagons.map(({ fleet }) => Math.floor((100 * fleet) / unit));
  const limited = legs.flatMap(({ maxWagons }, leg) => (maxWagons === undefined ? [] : [{ leg, maxWagons }]));
  const limits = [...fleets, ...limited.map(({ maxWagons }) => maxWagons)];
  const lanes = network.lanes.map((lane, index): RoutedLane => {
    const path = pathOf(lane, index, legs);
    const ties = hundredths[index] / unit;
    const legRows = limited.flatMap(({ leg }, at) => (path.legs.includes(leg) ? [wagons.length + at] : []));
    const most = Math.min(lane.maxWagons ?? Infinity, ...legRows.map((row) => limits[row]));
    const mostByType = fleets.map((fleet) => Math.min(most, Math.floor(fleet / ties)));
    return { ...lane, ...path, ties, legRows, most, mostByType };
  });
  const ways = lanes.map((lane) => lane.stations.join('\n'));
  const order = lanes
    .map((_, lane) => lane)
    .sort((a, b) => Number(ways[a] > ways[b]) - Number(ways[a] < ways[b]));
  return { network, lanes, limits, order };
}

/** What a lane's wagons a day, by type, take from each row of the limits. */
export function useOf({ limits }: Layout, { ties, legRows }: RoutedLane, counts: number[]): number[] {
  const use = limits.map((_, row) => (row < counts.length ? counts[row] * ties : 0));
  const wagons = counts.reduce((sum, count) => sum + count);
  for (const row of legRows) use[row] = wagons;
  return use;
}

/** Throws a `Refusal` that names the field, station or name at fault. */
export function parseNetwork(input: unknown): Network {
  return layoutOf(parse(networkSchema, input, 'network')).network;
}
