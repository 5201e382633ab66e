import { Refusal } from '@raildeal/input';
import { distributionOf } from '../demand/families.js';
import { breakEvenLoad, expectedHaul } from '../dispatch/dispatch.js';
import { MODEL_LIMITS } from '../limits.js';
import { firstWhere, sumOf } from '../maths/numbers.js';
import { type Doubts, parseDoubts } from '../quote/doubts.js';
import { type Quote, quotesByCap } from '../quote/quote.js';
import { loadSolver } from './knapsack/highs.js';
import { listedMenu, type Option } from './knapsack/knapsack.js';
import { solve } from './knapsack/solve.js';
import { quoteStepsOf, scenarioOf, usefulWagons } from './lane-scenario.js';
import { type Layout, layoutOf, type RoutedLane, useOf } from './layout.js';
import { laneName, legName, type Network } from './network.js';
import { byWagonName, type LaneOutcome, networkOutcome, type NetworkOutcome } from './response.js';
import type { DoubtOptions } from './stress.js';
import { report } from './work.js';

export interface QuotedLane extends LaneOutcome {
  /** Null on a lane that gets no offer. */
  wagon: string | null;
  /** Its fee is per wagon a day, turnaround included, and its rate per unit of capacity for the whole trip. */
  quote: Quote | null;
}

/** A fleet or a leg's limit, and what more of it would add to the worst profit per day. */
export interface Scarcity {
  kind: 'fleet' | 'leg';
  /** Into the network's wagons or legs. */
  index: number;
  name: string;
  limit: number;
  /** What the caps take of it. */
  offered: number;
  oneMore: number;
  /** Where one more earns nothing because a lane ties up several: the fewest that earn something. */
  fewestMore: { count: number; gain: number } | null;
}

export interface LaneByLane extends NetworkOutcome<QuotedLane> {
  /** The sum of the lanes' worst profits, so it holds even if each lane has a shipper of its own. */
  worstProfit: number;
  scarcity: Scarcity[];
}

interface Offer extends Option {
  type: number;
  quote: Quote | null;
}

const countsOf = ({ wagons }: Network, type: number, count: number): number[] =>
  wagons.map((_, each) => (each === type ? count : 0));

/** A lane's quote at each cap that betters the one before, up to what would fit if every limit grew by `more`. */
function offersOf(layout: Layout, index: number, type: number, doubts: Doubts, more: number): Offer[] {
  const { network, limits } = layout;
  const [lane, wagon] = [layout.lanes[index], network.wagons[type]];
  const fitting = Math.min(
    Math.floor((wagon.fleet + more) / lane.turnaround + 1e-9),
    lane.maxWagons ?? Infinity,
    ...lane.legRows.map((row) => limits[row] + 1),
    usefulWagons(lane, wagon, 1 + doubts.demand),
  );
  if (fitting === 0) return [];
  try {
    if (fitting > MODEL_LIMITS.maxBogies)
      throw new Refusal(
        'too-large',
        `it could take over ${MODEL_LIMITS.maxBogies} wagons a day. Limit its wagons a day.`,
      );
    const scenario = scenarioOf(network, lane, wagon, fitting);
    const steps = quoteStepsOf(scenario);
    return quotesByCap(scenario, { doubts, steps, dispatch: network.dispatch }).flatMap(
      (quote, cap): Offer[] => {
        if (quote?.cap !== cap) return [];
        const use = useOf(layout, lane, countsOf(network, type, cap));
        return [
          { type, quote, use, value: quote.worstProfit, spend: 0, ranks: [-quote.railroadProfit, cap] },
        ];
      },
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const message = `Lane ${index + 1}, ${laneName(lane)}, cannot be quoted with “${wagon.name}”: ${error.message}`;
    throw new Refusal(error.code, message, `network.lanes.${index}`);
  }
}

function quotedLane(network: Network, lane: RoutedLane, { type, quote }: Offer): QuotedLane {
  const { name, capacity } = network.wagons[type];
  const { bogies = 0, rate = 0, railroadProfit = 0, shipperSaving = 0 } = quote ?? {};
  const demand = distributionOf(lane.demand);
  const capacities = Array.from({ length: bogies }, (_, before) => (before + 1) * capacity);
  const haul = expectedHaul(demand, capacities, breakEvenLoad(network.dispatch, rate, lane.truckRate));
  return {
    ...{ wagon: quote && name, quote, wagons: byWagonName(network, countsOf(network, type, bogies)) },
    ...{
      km: lane.km,
      stations: lane.stations,
      meanDemand: demand.mean,
      ...haul,
      railroadProfit,
      shipperSaving,
    },
    railShare: demand.mean > 0 ? Math.min(1, haul.railVolume / demand.mean) : 0,
  };
}

/** Gives each lane one wagon type and its own quote, with caps that share out the fleets and legs for the most at worst. */
export async function priceLaneByLane(network: Network, options: DoubtOptions = {}): Promise<LaneByLane> {
  const doubts = parseDoubts(options.doubts);
  const layout = layoutOf(network);
  const { lanes, limits, order } = layout;
  const mostMore = Math.ceil(Math.max(...lanes.map(({ turnaround }) => turnaround)));
  const none: Offer = { type: 0, quote: null, use: limits.map(() => 0), value: 0, spend: 0, ranks: [0, 0] };
  const offers: Offer[][] = [];
  for (const index of lanes.keys()) {
    await report(options, (0.7 * index) / lanes.length);
    offers.push([
      none,
      ...network.wagons.flatMap((_, type) => offersOf(layout, index, type, doubts, mostMore)),
    ]);
  }

  const [solver, work] = [await loadSolver(), { steps: 0 }];
  const menus = offers.map((list) => listedMenu(list, work));
  const tie = 1e-12 * sumOf(offers, (list) => Math.max(...list.map(({ value }) => value)));
  const share = (limits: number[], fitting: Offer[]): Offer[] =>
    solve(solver, { menus, limits, fitting, order, tie, work })!;
  const chosen = share(
    limits,
    lanes.map(() => none),
  );
  const worstProfit = sumOf(chosen, ({ value }) => value);
  const gainWith = (changes: Partial<Network>): number => {
    const gain =
      sumOf(share(layoutOf({ ...network, ...changes }).limits, chosen), ({ value }) => value) - worstProfit;
    return gain > tie * lanes.length ? gain : 0;
  };

  const quoted = chosen.map((offer, index) => quotedLane(network, lanes[index], offer));
  const atCaps = networkOutcome(
    layout,
    chosen.map(({ type, quote }, index) => ({
      ...quoted[index],
      wagons: byWagonName(network, countsOf(network, type, quote?.cap ?? 0)),
    })),
  );
  const scarcity: Scarcity[] = [];
  const note = async (
    each: Omit<Scarcity, 'oneMore' | 'fewestMore'>,
    most: number,
    gain: (more: number) => number,
  ): Promise<void> => {
    await report(options, 0.7 + (0.3 * scarcity.length) / limits.length);
    const oneMore = gain(1);
    const count = oneMore === 0 && most > 1 ? firstWhere(2, most, (more) => gain(more) > 0) : Infinity;
    scarcity.push({ ...each, oneMore, fewestMore: count <= most ? { count, gain: gain(count) } : null });
  };
  for (const [index, { name, fleet }] of network.wagons.entries()) {
    await note(
      { kind: 'fleet', index, name, limit: fleet, offered: atCaps.fleets[index].used },
      mostMore,
      (more) =>
        gainWith({
          wagons: network.wagons.map((wagon, at) =>
            at === index ? { ...wagon, fleet: fleet + more } : wagon,
          ),
        }),
    );
  }
  for (const [index, leg] of network.legs.entries()) {
    const limit = leg.maxWagons;
    if (limit === undefined) continue;
    await note({ kind: 'leg', index, name: legName(leg), limit, offered: atCaps.legs[index].used }, 1, () =>
      gainWith({
        legs: network.legs.map((each) => (each === leg ? { ...leg, maxWagons: limit + 1 } : each)),
      }),
    );
  }
  await report(options, 1);
  return { ...networkOutcome(layout, quoted), worstProfit, scarcity };
}
