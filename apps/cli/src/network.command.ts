import { parse } from '@raildeal/input';
import {
  appraiseTariff,
  designTariff,
  type Doubts,
  type LaneByLane,
  laneName,
  type Network,
  type NetworkOutcome,
  type NetworkPricing,
  networkResponse,
  parseDoubts,
  parseNetwork,
  priceNetwork,
  SAMPLE_NETWORK,
  type Tariff,
  tariffSchema,
  type Watch,
} from '@raildeal/model';
import { pricingsOf, shortagesOf, verdictOn } from '@raildeal/protocol';
import { type Command, InvalidArgumentError } from 'commander';
import { price } from './read-number.js';
import { readJson } from './read-scenario.js';
import { figure, table } from './report.js';

interface NetworkOptions {
  json?: true;
  both?: true;
  print?: true;
  fee?: Tariff['fees'];
  rate?: number;
}

export function addNetworkCommand(program: Command): void {
  program
    .command('network')
    .description('price a network of lanes: with one tariff, and lane by lane')
    .argument('<network>', 'a JSON file of a network or of a network study, or "sample"')
    .option('--fee <wagon=fee>', 'try a tariff of your own: once for each wagon type', withFee)
    .option('--rate <rate>', "that tariff's rate, per unit of capacity per km", price)
    .option(
      '--json',
      'print the answer of POST /api/v1/analysis/network/design, or of /response for your own tariff',
    )
    .option('--both', 'with --json, print the answer of /pricing, which has both ways to price')
    .option('--print', 'print the network as JSON, to edit, and price nothing')
    .addHelpText(
      'after',
      '\nExamples:\n  raildeal network sample\n  raildeal network sample --fee Two-axle=600 --fee Bogie=1200 --rate 0.001',
    )
    .action(async (source: string, options: NetworkOptions) => {
      const { network, doubts } = await readNetwork(source);
      const watch = progressLine();
      const answer = await answerOf(network, options, { doubts, ...watch }).finally(() =>
        watch.onProgress?.(1),
      );
      console.log(Array.isArray(answer) ? answer.join('\n\n') : JSON.stringify(answer, null, 2));
    });
}

/** Paragraphs to read, or a route's answer. */
async function answerOf(
  network: Network,
  options: NetworkOptions,
  settings: Watch & { doubts: Doubts },
): Promise<string[] | object> {
  if (options.print) return network;
  if (options.fee || options.rate !== undefined) {
    const tariff = parse(tariffSchema, { fees: options.fee ?? {}, rate: options.rate }, 'tariff');
    if (options.json) return networkResponse(network, tariff);
    const tried = await appraiseTariff(network, tariff, settings);
    const earnings = `It earns ${figure(tried.railroadProfit)} a day as assumed, and at least ${figure(tried.stress.worstProfit)} at worst. The shipper saves ${figure(tried.shipperSaving)}.`;
    return [`${tariffText(network, tariff)}\n${earnings}`, reservations(network, tried)];
  }
  if (options.json && !options.both) return designTariff(network, settings);
  const pricing = await priceNetwork(network, settings);
  return options.json ? pricing : describe(network, pricing);
}

async function readNetwork(source: string): Promise<{ network: Network; doubts: Doubts }> {
  const input = source === 'sample' ? SAMPLE_NETWORK : await readJson(source, ['sample']);
  const { network = input, doubts } = Object(input) as { network?: unknown; doubts?: Doubts };
  return { network: parseNetwork(network), doubts: parseDoubts(doubts) };
}

function withFee(typed: string, fees: Tariff['fees'] = {}): Tariff['fees'] {
  const [, name, amount] = /^(.+)=([^=]*)$/.exec(typed) ?? [];
  if (!name) throw new InvalidArgumentError('It must name a wagon type, as in Bogie=1200.');
  return { ...fees, [name.trim()]: price(amount) };
}

/** Shows how far the search has got, where a person is watching. */
function progressLine(): Watch {
  if (!process.stderr.isTTY) return {};
  return {
    onProgress: (share) =>
      process.stderr.write(
        share < 1 ? `\rSearching: ${figure(100 * share, 0)}%. Ctrl-C cancels.` : '\r\x1b[K',
      ),
  };
}

const inFull = (amount: number): string =>
  amount.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 17 });

function tariffText({ unit }: Network, { fees, rate }: Tariff): string {
  const listed = Object.entries(fees).map(([name, fee]) => `${name} ${inFull(fee)}`);
  return `Fees per wagon tied up per day: ${listed.join(', ')}. Rate: ${inFull(rate)} per ${unit || 'unit'} of capacity per km.`;
}

function reservations({ wagons, lanes }: Network, outcome: NetworkOutcome): string {
  return table(
    ['Wagons a day', ...wagons.map(({ name }) => name), 'By rail', 'Profit'],
    outcome.lanes.map((lane, index) => [
      ...[laneName(lanes[index]), ...wagons.map(({ name }) => String(lane.wagons[name]))],
      ...[`${figure(100 * lane.railShare, 0)}%`, figure(lane.railroadProfit)],
    ]),
  );
}

function quotes(network: Network, { lanes }: LaneByLane): string {
  return table(
    ['Lane', 'Wagon', 'Fee', 'Rate', 'Cap', 'By rail', 'As assumed', 'At worst'],
    lanes.map(({ wagon, quote, railShare, railroadProfit }, index) => [
      ...[laneName(network.lanes[index]), wagon ?? 'No offer'],
      ...(quote ? [quote.fee, quote.rate, quote.cap].map(inFull) : ['', '', '']),
      ...[`${figure(100 * railShare, 0)}%`, figure(railroadProfit), figure(quote?.worstProfit ?? 0)],
    ]),
    2,
  );
}

function describe(network: Network, { advice, oneTariff, laneByLane }: NetworkPricing): string[] {
  const ways = pricingsOf(oneTariff, laneByLane);
  const money = (amount: number): string => `${figure(amount)} ${network.currency ?? ''}`.trim();
  const shortages = shortagesOf(laneByLane).map(
    ({ more, gain }) => `${more} would add ${money(gain)} a day at worst.`,
  );
  return [
    advice
      ? `Price ${advice.way === 'one-tariff' ? 'with one tariff' : 'lane by lane'}: it earns ${money(advice.railroadProfit)} a day as assumed, and ${money(advice.worstProfit)} at worst.`
      : 'No deal: neither way to price is sure to earn the railroad anything.',
    table(
      [
        network.currency ? `Per day, in ${network.currency}` : 'Per day',
        'As assumed',
        'At worst',
        'Shipper saves',
      ],
      ways.map(({ title, outcome, worstProfit }) => [
        title,
        ...[outcome.railroadProfit, worstProfit, outcome.shipperSaving].map((amount) => figure(amount)),
      ]),
    ),
    shortages.join('\n') || 'One more wagon, or one more place on a leg, would add nothing.',
    `Lane by lane. A fee is for one wagon a day, turnaround included, and a rate is for the whole trip.\n${quotes(network, laneByLane)}`,
    ...ways.flatMap(({ title, priced }) =>
      priced ? [`${title}. ${tariffText(network, priced.tariff)}\n${reservations(network, priced)}`] : [],
    ),
    verdictOn(oneTariff, money),
  ];
}
