import { distributionOf } from '@raildeal/model';
import { describeDemand, type Study } from '@raildeal/protocol';
import type { Cell } from '@raildeal/tabular';

/** The scenario on the table beside each pin's: headings, then rows. */
export function assumptions({ scenario, pins, history }: Study): [string[], ...Cell[][]] {
  const scenarios = [scenario, ...pins.map((pin) => pin.scenario)];
  const row = (label: string, read: (each: typeof scenario) => Cell | undefined): Cell[] => [
    label,
    ...scenarios.map((each) => read(each) ?? null),
  ];
  return [
    ['Assumption', 'On the table', ...pins.map(({ name }) => name)],
    row('Currency', ({ currency }) => currency),
    row('Unit of volume', ({ unit }) => unit),
    row('Daily demand', ({ demand }) => describeDemand(demand)),
    row('Mean demand per day', ({ demand }) => distributionOf(demand).mean),
    row('Tank capacity', ({ tankCapacity }) => tankCapacity),
    row('Truck rate, per unit', ({ truckRate }) => truckRate),
    row('Contract length, days', ({ days }) => days),
    row('Fleet, bogies', ({ maxBogies }) => maxBogies),
    row('Cost of a bogie reserved, per day', ({ bogieCost }) => bogieCost),
    row('Cost of a tank hauled', ({ haulCost }) => haulCost),
    row('Shipper’s least saving, per day', ({ minSaving }) => minSaving),
    ...(['fee', 'rate'] as const).flatMap((term) => [
      row(`Lowest ${term}`, (each) => each[term].min),
      row(`Highest ${term}`, (each) => each[term].max),
      row(`Step of the ${term}`, (each) => each[term].step),
    ]),
    ['Uploaded history', history?.source ?? 'None'],
  ];
}
