import { distributionOf, type Network } from '@raildeal/model';
import { describeDemand, type NetworkStudy } from '@raildeal/protocol';
import type { Cell, Sheet } from '@raildeal/tabular';
import { type Column, doubtRows, PART_LOADS, sheet } from './workbook/table.js';

/** Headings with the network's own units. */
export function headingsOf({
  currency,
  unit,
}: Network): Record<'daily' | 'price', (label: string, per?: string) => Column> & { unit: string } {
  const within = (...parts: (string | undefined)[]): string =>
    parts.filter(Boolean).join(' ').replace(/.+/, ' ($&)');
  return {
    unit: unit || 'unit',
    daily: (label, per = 'day') => [`${label} per ${per}${within(currency)}`, 'money'],
    price: (label, per) => [`${label}${within(currency, `per ${per}`)}`, 'exact'],
  };
}

/** What was entered. The first three can be pasted back into the study's tables. */
export function inputSheets({ name, notes, network, doubts, source }: NetworkStudy): Sheet[] {
  const { price, unit } = headingsOf(network);
  const bounds = (['fee', 'rate'] as const).flatMap((term): Cell[][] => [
    [`Lowest ${term}`, network[term].min],
    [`Highest ${term}`, network[term].max ?? 'None'],
    [`Step of the ${term}`, network[term].step ?? 'Automatic'],
  ]);
  return [
    sheet(
      'Wagons',
      [['Name'], [`Capacity (${unit})`, 'exact'], ['Fleet'], price('Cost', 'wagon tied up per day')],
      network.wagons.map((wagon) => [wagon.name, wagon.capacity, wagon.fleet, wagon.cost]),
    ),
    sheet(
      'Legs',
      [['From'], ['To'], ['Length (km)', 'exact'], ['Most wagons a day']],
      network.legs.map(({ from, to, km, maxWagons }) => [from, to, km, maxWagons ?? null]),
    ),
    sheet(
      'Lanes',
      [
        ['From'],
        ['To'],
        price('Truck rate', unit),
        ['Turnaround (days)', 'exact'],
        [`Mean demand a day (${unit})`],
        ['Standard deviation'],
        ['Most wagons a day'],
        ['Name'],
        ['Daily demand'],
      ],
      network.lanes.map(({ from, to, truckRate, turnaround, demand, maxWagons, name }) => {
        const { mean, sd } = distributionOf(demand);
        return [
          from,
          to,
          truckRate,
          turnaround,
          mean,
          sd,
          maxWagons ?? null,
          name ?? null,
          describeDemand(demand),
        ];
      }),
    ),
    sheet(
      'Assumptions',
      [['Assumption'], ['Value', 'mixed']],
      [
        ['Study', name],
        ['Notes', notes],
        ['Waybill file', source ?? 'None'],
        [price('Cost of hauling', `${unit} per km`)[0], network.haulCost],
        ['Contract length, days', network.days],
        ['Part loads go, as assumed', PART_LOADS[network.dispatch]],
        ...bounds,
        ...doubtRows(doubts),
      ],
    ),
  ];
}
