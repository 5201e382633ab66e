import { Refusal } from '@raildeal/input';
import {
  type AppraisedTariff,
  appraiseTariff,
  laneName,
  legName,
  type Network,
  type NetworkOutcome,
  type NetworkPricing,
  priceNetwork,
} from '@raildeal/model';
import { type NetworkStudy, pricingsOf, verdictOn } from '@raildeal/protocol';
import type { Cell, Sheet } from '@raildeal/tabular';
import { headingsOf, inputSheets } from './network-inputs.js';
import { type Column, PART_LOADS, sheet } from './workbook/table.js';

type Tariffs = { title: string; priced: AppraisedTariff }[];

function summary({ network }: NetworkStudy, pricing: NetworkPricing, own: Tariffs): Sheet {
  const { daily } = headingsOf(network);
  const { oneTariff, laneByLane } = pricing;
  const row = (title: string, note: string, outcome: NetworkOutcome, worst: number): Cell[] => [
    ...[title, worst, outcome.railroadProfit, outcome.shipperSaving],
    ...[worst * network.days, outcome.railroadProfit * network.days, note],
  ];
  const floor = ({ stress }: AppraisedTariff): string =>
    stress.exact ? '' : ' The worst is a proven floor.';
  const found = pricingsOf(oneTariff, laneByLane).map(
    ({ title, outcome, worstProfit, isAdvised, priced }) => {
      const proof = priced === oneTariff.best ? ` ${verdictOn(oneTariff, (bound) => bound.toFixed(2))}` : '';
      return row(
        title,
        `${isAdvised ? 'Recommended: it earns the most at worst.' : ''}${proof}${priced ? floor(priced) : ''}`.trim(),
        outcome,
        worstProfit,
      );
    },
  );
  return sheet(
    'Summary',
    [
      ...[
        ['Way to price'] as Column,
        daily('Profit at worst'),
        daily('Profit as assumed'),
        daily('Shipper’s saving'),
      ],
      ...[daily('Profit at worst', 'contract'), daily('Profit as assumed', 'contract'), ['Note'] as Column],
    ],
    [
      ...found,
      ...own.map(({ title, priced }) => row(title, floor(priced).trim(), priced, priced.stress.worstProfit)),
    ],
  );
}

function laneByLaneSheets(network: Network, { laneByLane }: NetworkPricing): Sheet[] {
  const { daily, price, unit } = headingsOf(network);
  const needsSeveral = laneByLane.scarcity.some(({ fewestMore }) => fewestMore);
  return [
    sheet(
      'Lane by lane',
      [
        ...([['Lane'], ['Wagon']] satisfies Column[]),
        price('Fee', 'daily wagon'),
        price('Rate', `${unit} of capacity, whole trip`),
        ...([['Cap, wagons a day'], ['Reserved a day'], ['By rail', 'percent']] satisfies Column[]),
        ...['Profit at worst', 'Profit as assumed', 'Shipper’s saving'].map((label) => daily(label)),
      ],
      laneByLane.lanes.map(({ wagon, quote, railShare, railroadProfit, shipperSaving }, index) => [
        ...[laneName(network.lanes[index]), wagon ?? 'No offer', quote?.fee ?? null, quote?.rate ?? null],
        ...[
          quote?.cap ?? 0,
          quote?.bogies ?? 0,
          railShare,
          quote?.worstProfit ?? 0,
          railroadProfit,
          shipperSaving,
        ],
      ]),
    ),
    sheet(
      'What is scarce',
      [
        ['Fleet or leg'],
        ['Kind'],
        ['Limit'],
        ['On offer, lane by lane'],
        daily('One more adds at worst'),
        ...(needsSeveral
          ? [['If one adds nothing, the fewest that do'] as Column, daily('They add at worst')]
          : []),
      ],
      laneByLane.scarcity.map(({ name, kind, limit, offered, oneMore, fewestMore }) => [
        ...[name, kind === 'fleet' ? 'Wagons tied up' : 'Wagons a day', limit, offered, oneMore],
        ...(fewestMore ? [fewestMore.count, fewestMore.gain] : []),
      ]),
    ),
  ];
}

function tariffSheets(network: Network, tariffs: Tariffs): Sheet[] {
  const { daily, price, unit } = headingsOf(network);
  const names = network.wagons.map(({ name }) => name);
  return [
    sheet(
      'Tariffs',
      [
        ['Tariff'],
        price('Rate', `${unit} of capacity per km`),
        ...names.map((name) => price(`Fee, ${name}`, 'wagon tied up per day')),
      ],
      tariffs.map(({ title, priced: { tariff } }) => [
        title,
        tariff.rate,
        ...names.map((name) => tariff.fees[name]),
      ]),
    ),
    sheet(
      'Lanes under a tariff',
      [
        ['Tariff'],
        ['Lane'],
        ...names.map((name): Column => [`${name}, a day`]),
        ['By rail', 'percent'],
        daily('Profit as assumed'),
        daily('Shipper’s saving'),
      ],
      tariffs.flatMap(({ title, priced }) =>
        priced.lanes.map((lane, index) => [
          ...[title, laneName(network.lanes[index]), ...names.map((name) => lane.wagons[name])],
          ...[lane.railShare, lane.railroadProfit, lane.shipperSaving],
        ]),
      ),
    ),
    sheet(
      'Stress',
      [
        ['Tariff'],
        ['Part loads go'],
        ['Truck rates, of the assumed', 'percent'],
        ['Demand, of the assumed', 'percent'],
        daily('Profit at the shipper’s best choice'),
        daily('Profit at worst'),
        ['The worst is'],
      ],
      tariffs.flatMap(({ title, priced }) =>
        priced.stress.shippers.map((each) => [
          ...[
            title,
            PART_LOADS[each.dispatch],
            each.truckRate,
            each.demand,
            each.railroadProfit,
            each.worstProfit,
          ],
          each.exact ? 'exact' : 'a proven floor',
        ]),
      ),
    ),
  ];
}

function loads({ wagons, legs }: Network, { oneTariff, laneByLane }: NetworkPricing): Sheet {
  const ways = pricingsOf(oneTariff, laneByLane);
  const used = (list: 'fleets' | 'legs', index: number): number[] =>
    ways.map(({ outcome }) => outcome[list][index].used);
  return sheet(
    'Loads',
    [['Fleet or leg'], ['Kind'], ['Limit'], ...ways.map(({ title }): Column => [title])],
    [
      ...wagons.map(({ name, fleet }, index) => [name, 'Wagons tied up', fleet, ...used('fleets', index)]),
      ...legs.map((leg, index) => [
        legName(leg),
        'Wagons a day',
        leg.maxWagons ?? null,
        ...used('legs', index),
      ]),
    ],
  );
}

/** What `work` gives. A refusal is added to the `reasons` instead. */
async function orWhyNot<Answer>(
  what: string,
  reasons: Cell[][],
  work: Promise<Answer>,
): Promise<Answer | undefined> {
  return work.catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    return void reasons.push([what, error.message]);
  });
}

/** A network that cannot be priced yet still exports what has been entered. */
export async function networkSheets(study: NetworkStudy): Promise<Sheet[]> {
  const { network, doubts, tariff } = study;
  const reasons: Cell[][] = [];
  const pricing = await orWhyNot('The pricings', reasons, priceNetwork(network, { doubts }));
  const tried =
    pricing &&
    tariff &&
    (await orWhyNot('Your tariff', reasons, appraiseTariff(network, tariff, { doubts })));
  const missing = reasons.length > 0 ? [sheet('Not worked out', [['What'], ['Why']], reasons)] : [];
  if (!pricing) return [...missing, ...inputSheets(study)];
  const own = tried ? [{ title: 'Your tariff', priced: tried }] : [];
  const found = pricingsOf(pricing.oneTariff, pricing.laneByLane).flatMap(({ title, priced }) =>
    priced ? [{ title, priced }] : [],
  );
  return [
    summary(study, pricing, own),
    ...laneByLaneSheets(network, pricing),
    ...tariffSheets(network, [...found, ...own]),
    loads(network, pricing),
    ...inputSheets(study),
    ...missing,
  ];
}
