import { Refusal } from '@raildeal/input';
import type { Haul } from '../dispatch/dispatch.js';
import { sumOf, tidy } from '../maths/numbers.js';
import type { Prices } from './lane-menu.js';
import type { Layout } from './layout.js';
import type { Network, Tariff } from './network.js';
import { type Reservation, Yard } from './shipper.js';

/** What happens on a lane, per day. */
export interface LaneOutcome extends Haul {
  /** Reserved a day, by wagon type. */
  wagons: Record<string, number>;
  km: number;
  /** Its path. */
  stations: string[];
  meanDemand: number;
  /** Of the mean demand. */
  railShare: number;
  railroadProfit: number;
  shipperSaving: number;
}

/** What a reservation brings and takes, per day. Every list is in the network's order. */
export interface NetworkOutcome<Each = LaneOutcome> {
  shipperSaving: number;
  railroadProfit: number;
  lanes: Each[];
  /** Wagons tied up. */
  fleets: { name: string; used: number }[];
  /** Wagons a day. */
  legs: { from: string; to: string; used: number }[];
}

export function pricesOf({ wagons }: Network, { fees, rate }: Tariff): Prices {
  const names = wagons.map(({ name }) => name);
  const stray = Object.keys(fees)
    .find((name) => !names.includes(name))
    ?.slice(0, 60);
  if (stray !== undefined) {
    const message = `The tariff has a fee for “${stray}”, which is not one of the wagon types: ${names.join(', ')}.`;
    throw new Refusal('invalid', message, `tariff.fees.${stray}`);
  }
  const missing = names.find((name) => !Object.hasOwn(fees, name));
  if (missing !== undefined)
    throw new Refusal('invalid', `The tariff has no fee for “${missing}”.`, `tariff.fees.${missing}`);
  return [...names.map((name) => fees[name]), rate];
}

export function byWagonName({ wagons }: Network, numbers: number[]): Record<string, number> {
  return Object.fromEntries(wagons.map(({ name }, type) => [name, numbers[type]]));
}

export function tariffOf(network: Network, prices: Prices): Tariff {
  return { fees: byWagonName(network, prices), rate: prices[network.wagons.length] };
}

/** Adds up the lanes. */
export function networkOutcome<Each extends LaneOutcome>(
  { network, lanes: routed }: Layout,
  lanes: Each[],
): NetworkOutcome<Each> {
  const total = (countOn: (lane: Each, index: number) => number): number =>
    tidy(sumOf(lanes.map(countOn), Number));
  return {
    shipperSaving: sumOf(lanes, (lane) => lane.shipperSaving),
    railroadProfit: sumOf(lanes, (lane) => lane.railroadProfit),
    lanes,
    fleets: network.wagons.map(({ name }) => ({
      name,
      used: total(({ wagons }, index) => wagons[name] * routed[index].turnaround),
    })),
    legs: network.legs.map(({ from, to }, leg) => ({
      ...{ from, to },
      used: total(({ wagons }, index) =>
        routed[index].legs.includes(leg) ? sumOf(Object.values(wagons), Number) : 0,
      ),
    })),
  };
}

export function outcomeFor({ layout, assumed }: Yard, { lanes }: Reservation): NetworkOutcome {
  return networkOutcome(
    layout,
    lanes.map(({ mix, capacityRun, railVolume, profit, value }, index) => {
      const { lane, hauls } = assumed.views[index];
      const meanDemand = hauls.demand.mean;
      return {
        wagons: byWagonName(layout.network, mix.counts),
        ...{ km: lane.km, stations: lane.stations, meanDemand, capacityRun, railVolume },
        railShare: meanDemand > 0 ? Math.min(1, railVolume / meanDemand) : 0,
        ...{ railroadProfit: profit, shipperSaving: value },
      };
    }),
  );
}

/** The shipper's cheapest reservation under a tariff, within the fleets and the legs' limits. */
export async function networkResponse(network: Network, tariff: Tariff): Promise<NetworkOutcome> {
  const yard = await Yard.of(network);
  return outcomeFor(yard, yard.assumed.respond(pricesOf(network, tariff)));
}
