import { Refusal } from '@raildeal/input';
import { tidy } from '../maths/numbers.js';
import { type Lane, laneName, type Leg } from './network.js';

export interface Path {
  km: number;
  stations: string[];
  /** Indices into the network's legs, in the order travelled. */
  legs: number[];
}

interface Reached extends Path {
  /** The stations of another path that is as short. */
  rival?: string[];
}

/** 0.1 + 0.2 km is as long as 0.3. */
const isAsLong = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-12 * a;

/** The shortest path to every station that can be reached, by Dijkstra's method. */
function pathsFrom(origin: string, legs: Leg[]): Map<string, Reached> {
  const settled = new Map<string, Reached>();
  const open = new Map<string, Reached>([[origin, { km: 0, stations: [origin], legs: [] }]]);
  while (open.size > 0) {
    const [station, path] = [...open].reduce((a, b) => (b[1].km < a[1].km ? b : a));
    open.delete(station);
    settled.set(station, path);
    legs.forEach(({ from, to, km }, leg) => {
      const next = from === station ? to : from;
      if ((from !== station && to !== station) || settled.has(next)) return;
      const onward = {
        km: tidy(path.km + km),
        stations: [...path.stations, next],
        legs: [...path.legs, leg],
        rival: path.rival && [...path.rival, next],
      };
      const known = open.get(next);
      if (known && isAsLong(known.km, onward.km)) known.rival = onward.stations;
      else if (!known || onward.km < known.km) open.set(next, onward);
    });
  }
  return settled;
}

/** A lane's one shortest path, or a refusal that names the station at fault. */
export function pathOf(lane: Lane, index: number, legs: Leg[]): Path {
  const refusal = (key: 'from' | 'to', cause: string): Refusal =>
    new Refusal(
      'invalid',
      `Lane ${index + 1}, ${laneName(lane)}: ${cause}.`,
      `network.lanes.${index}.${key}`,
    );
  if (lane.from === lane.to) throw refusal('to', `it ends at “${lane.to}”, where it starts`);
  for (const end of ['from', 'to'] as const) {
    if (!legs.some(({ from, to }) => from === lane[end] || to === lane[end]))
      throw refusal(end, `no leg reaches “${lane[end]}”. Add one, or check the spelling`);
  }
  const found = pathsFrom(lane.from, legs).get(lane.to);
  if (!found) throw refusal('to', `“${lane.to}” cannot be reached from “${lane.from}”. Add the missing leg`);
  const { rival, ...path } = found;
  if (rival) {
    const both = [path.stations, rival].map((stations) => stations.join(' – ')).join(', and ');
    throw refusal(
      'to',
      `two paths are equally short, at ${path.km} km: ${both}. Lengthen a leg of the one that is not used`,
    );
  }
  return path;
}
