import type { Lane } from '@raildeal/model';
import type { FilePreview } from '@raildeal/protocol';

export type Group = FilePreview['groups'][number];
type Ends = Pick<Lane, 'name' | 'from' | 'to'>;

/** Lower-case words between single spaces, without Latin accents, so that "St. Étienne" is found in "ST-ETIENNE". */
function wordsOf(text: string): string {
  const bare = text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
  return ` ${bare.replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ').trim()} `;
}

export const routesOf = ({ values }: Group): string[] =>
  values.filter(({ total }) => !total).map(({ value }) => value);

/** 3 for the lane's name or both its ends, 2 for its destination alone, and 1 for that among other words. */
function likeness(lane: Ends, route: string, stations: string[]): number {
  const [words, from, to] = [route, lane.from, lane.to].map(wordsOf);
  if (words === wordsOf(lane.name ?? '') && lane.name) return 3;
  if (words === from + to.slice(1) || words === `${from}to${to}`) return 3;
  if (words === to) return 2;
  const namesAnother = stations.some(
    (station) => station !== to && !to.includes(station) && words.includes(station),
  );
  const isOnward = words.includes(from) && words.indexOf(from) < words.lastIndexOf(to);
  return words.includes(to) && (isOnward || !namesAnother) ? 1 : 0;
}

/** The route of each lane. Where two lanes or two routes are as likely, it is left to the analyst. */
export function matchRoutes(lanes: Ends[], group: Group, hasOrigins = false): (string | undefined)[] {
  const stations = [...new Set(lanes.flatMap(({ from, to }) => [from, to].map(wordsOf)))];
  const routes = routesOf(group);
  const scores = lanes.map((lane) => routes.map((route) => likeness(lane, route, stations)));
  return lanes.map((lane, index) => {
    const best = Math.max(...scores[index]);
    const at = scores[index].indexOf(best);
    const isContested = lanes.some(
      (other, each) =>
        each !== index && scores[each][at] >= best && (!hasOrigins || other.from === lane.from),
    );
    return best > 0 && at === scores[index].lastIndexOf(best) && !isContested ? routes[at] : undefined;
  });
}

/** A column's value for where a lane starts. */
export function originIn(group: Group, { from }: Ends): string | undefined {
  return routesOf(group).find((value) => wordsOf(value) === wordsOf(from));
}

/** Another column that says where each waybill starts, if there is one. */
export function originColumn(lanes: Ends[], groups: Group[], routes: Group): Group | undefined {
  return groups.find((group) => group !== routes && lanes.some((lane) => originIn(group, lane)));
}

/** The column that names the most lanes. */
export function routeColumn(lanes: Ends[], groups: Group[]): Group | undefined {
  const matched = (group: Group): number => matchRoutes(lanes, group, true).filter(Boolean).length;
  return [...groups].sort((a, b) => matched(b) - matched(a))[0];
}
