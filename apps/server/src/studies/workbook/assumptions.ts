import { distributionOf } from '@raildeal/model';
import { describeDemand, describeHistory, historyNotes } from '@raildeal/protocol';
import type { Cell } from '@raildeal/tabular';
import { quoteAssumptions } from './quote-sheets.js';
import type { Column, TableMaker } from './table.js';

/** The scenario on the table beside each pin's, then the doubts and how the history was read. */
export const assumptionsTable: TableMaker = (study, _, market) => {
  const { scenario, pins, history } = study;
  const scenarios = [scenario, ...pins.map((pin) => pin.scenario)];
  const row = (label: string, read: (each: typeof scenario) => Cell | undefined): Cell[] => [
    label,
    ...scenarios.map((each) => read(each) ?? null),
  ];
  const columns: Column[] = [
    ['Assumption'],
    ...['On the table', ...pins.map(({ name }) => name)].map((name): Column => [name, 'mixed']),
  ];
  const rows = [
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
      row(`Highest ${term}`, (each) => each[term].max ?? 'None'),
      row(`Step of the ${term}`, (each) => each[term].step),
    ]),
    ['The rate is paid on', 'The whole of each tank that runs, full or not'],
    ['Uploaded history', history?.source ?? 'None'],
    ...(history
      ? [
          ['What was read', describeHistory(history)],
          ...historyNotes(history).map((note) => ['About the history', note]),
        ]
      : []),
    ...quoteAssumptions(study, market),
  ];
  return { columns, rows };
};
