import { fleetOf, tieTolerance } from './payoffs.js';
import type { Contract, ShipperMarket } from '../types.js';

/** A rectangle of the (f, r) plane: the lowest and highest of each price. */
export interface PriceBox {
  fee: [number, number];
  rate: [number, number];
}

/** The convex polygon of contracts to which the best response is `bogies`. */
export interface ResponseRegion {
  bogies: number;
  corners: Contract[];
}

export function cornersOf({ fee, rate }: PriceBox): Contract[] {
  return [
    { fee: fee[0], rate: rate[0] },
    { fee: fee[1], rate: rate[0] },
    { fee: fee[1], rate: rate[1] },
    { fee: fee[0], rate: rate[1] },
  ];
}

/** The part of a convex polygon where reserving `bogies` saves at least `lead` more than reserving `rival`. */
export function wherePreferred(
  corners: Contract[],
  market: ShipperMarket,
  bogies: number,
  rival: number,
  lead: number,
): Contract[] {
  const perFee = bogies - rival;
  const perRate = market.tankCapacity * (market.tanksUsed[bogies] - market.tanksUsed[rival]);
  const limit = market.truckRate * (market.railVolume[bogies] - market.railVolume[rival]) - lead;
  const room = ({ fee, rate }: Contract): number => limit - perFee * fee - perRate * rate;
  if (corners.every((corner) => room(corner) >= 0)) return corners;

  const kept: Contract[] = [];
  corners.forEach((corner, index) => {
    const next = corners[(index + 1) % corners.length];
    const [here, there] = [room(corner), room(next)];
    if (here >= 0) kept.push(corner);
    if ((here > 0 && there < 0) || (here < 0 && there > 0)) {
      // Measuring from the nearer end keeps the crossing accurate on a long edge.
      const [from, to] = Math.abs(here) < Math.abs(there) ? [corner, next] : [next, corner];
      const share = room(from) / (room(from) - room(to));
      kept.push({
        fee: from.fee + share * (to.fee - from.fee),
        rate: from.rate + share * (to.rate - from.rate),
      });
    }
  });
  return kept;
}

/** By how much a reservation must beat a smaller one, and a larger. */
export interface Lead {
  smaller: number;
  larger: number;
}

/** The part of a convex polygon where `bogies` leads each of `rivals` that is in the fleet. */
export function whereBest(
  corners: Contract[],
  market: ShipperMarket,
  bogies: number,
  rivals: number[],
  lead: Lead,
): Contract[] {
  let kept = corners;
  for (const rival of rivals) {
    if (kept.length === 0) break;
    if (rival === bogies || rival < 0 || rival > fleetOf(market)) continue;
    kept = wherePreferred(kept, market, bogies, rival, rival < bogies ? lead.smaller : lead.larger);
  }
  return kept;
}

/** Every reservation, coarse to fine. Taken in rising order, each would add a corner that a later one removes. */
export function allRivals(market: ShipperMarket): number[] {
  const fleet = fleetOf(market);
  const rivals = [0];
  for (let stride = 2 ** Math.ceil(Math.log2(fleet)); stride >= 1; stride /= 2) {
    for (let rival = stride; rival <= fleet; rival += 2 * stride) rivals.push(rival);
  }
  return rivals;
}

/** The most bogies any contract can sell: beyond it, all the rest together would save no more than a tie. */
export function usefulFleet(market: ShipperMarket): number {
  const most = market.railVolume[fleetOf(market)];
  return market.railVolume.findIndex((volume) => market.truckRate * (most - volume) <= tieTolerance(market));
}

/** The contract map: the box divided by best response. Regions too thin to hold more than ties are left out. */
export function responseRegions(market: ShipperMarket, box: PriceBox): ResponseRegion[] {
  const margin = tieTolerance(market) / 100;
  const lead = { smaller: margin, larger: -margin / 2 };
  const rivals = allRivals(market);
  return Array.from({ length: usefulFleet(market) + 1 }, (_, bogies) => ({
    bogies,
    corners: whereBest(cornersOf(box), market, bogies, [bogies - 1, bogies + 1, ...rivals], lead),
  })).filter(({ corners }) => corners.length >= 3);
}
