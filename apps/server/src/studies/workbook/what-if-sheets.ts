import {
  type CliffFigure,
  distanceFromCliff,
  replay,
  robustContract,
  simulateRisk,
  sweep,
  tornado,
} from '@raildeal/model';
import { describeDemand, pastDaysOf, sweepRangeOf, toDigits } from '@raildeal/protocol';
import { type Column, dealCells, ONE_PAGE, type TableMaker } from './table.js';

export const cliffsTable: TableMaker = ({ scenario, contract }, headings) => ({
  columns: [
    ['Figure'],
    ['Now', 'mixed'],
    ['Direction'],
    ['The reservation changes at', 'mixed'],
    ['Bogies then'],
    headings.money('Railroad profit per day then'),
  ],
  rows: Object.entries(distanceFromCliff(scenario, contract).figures).flatMap(([figure, edges]) =>
    (['below', 'above'] as const).flatMap((side) => {
      const edge = edges[side];
      const name = headings.figure(figure as CliffFigure);
      return edge ? [[name, edges.value, side, edge.value, edge.bogies, edge.railroadProfit]] : [];
    }),
  ),
});

export const tornadoTable: TableMaker = ({ scenario, contract, settings }, headings) => ({
  columns: [
    ['Figure'],
    ...['Low', 'High'].flatMap((end): Column[] => [
      [`${end} value`, 'mixed'],
      [`${end}: bogies`],
      headings.money(`${end}: railroad profit per day`),
    ]),
  ],
  rows: tornado(scenario, contract, settings.swing).bars.map(({ figure, low, high }) => [
    headings.figure(figure),
    ...[low, high].flatMap(({ value, outcome }) => [value, outcome.bogies, outcome.railroadProfit]),
  ]),
});

export const sweepTable: TableMaker = (study, headings) => {
  const range = sweepRangeOf(study, study.settings.sweep);
  return {
    columns: [
      [headings.figure(range.figure)],
      ...headings.deal('Held: ').slice(2),
      ...headings.deal('Best: '),
    ],
    rows: sweep(study.scenario, study.contract, range).map(({ value, held, optimal }) => [
      value,
      ...dealCells(held).slice(2),
      ...dealCells(optimal),
    ]),
  };
};

export const possibleShippersTable: TableMaker = ({ scenario, shippers, settings }, headings) => {
  if (shippers.length === 0) return undefined;
  const design = robustContract(scenario, shippers, settings.objective);
  const columns: Column[] = [
    ['Shipper'],
    ['Probability', 'percent'],
    headings.rate('Truck rate'),
    ['Demand'],
    ...headings.deal(),
    headings.money('Profit per day if known'),
  ];
  return {
    columns,
    rows: [
      ...design.shippers.map(({ name, probability, tailored }, index) => [
        name ?? null,
        probability,
        shippers[index].truckRate ?? scenario.truckRate,
        describeDemand(shippers[index].demand ?? scenario.demand),
        ...dealCells(design.optimal?.outcomes[index] ?? null),
        tailored?.railroadProfit ?? 0,
      ]),
      [
        `Cost of not knowing, per day (${settings.objective})`,
        ...columns.slice(2).map(() => null),
        design.costOfNotKnowing,
      ],
    ],
  };
};

export const riskTable: TableMaker = ({ scenario, contract, settings, history }, headings) => {
  const past = pastDaysOf(history)?.values;
  const { railroadProfit, shipperSaving, shipperCost } = simulateRisk(scenario, contract, {
    ...settings.risk,
    history: past,
  });
  const { runs, seed, rateVolatility, truckRateVolatility } = settings.risk;
  const spreads = {
    'Railroad profit': railroadProfit,
    'Shipper saving': shipperSaving,
    'Shipper cost': shipperCost,
  };
  return {
    columns: [
      ['Per contract'],
      ...['Expected', 'Simulated mean', 'Standard deviation', '5%', 'Median', '95%'].map((name) =>
        headings.money(name),
      ),
      ['Chance below zero', 'percent'],
    ],
    rows: [
      ...Object.entries(spreads).map(([name, each]) => [
        name,
        each.expected,
        each.mean,
        each.sd,
        each.low,
        each.median,
        each.high,
        each.chanceBelowZero,
      ]),
      [`${runs} runs from seed ${seed}.`],
      [
        `The freight rate varies by ${toDigits(100 * rateVolatility, 6)}% a day, and the truck rate by ${toDigits(100 * truckRateVolatility, 6)}%.`,
      ],
      [
        past
          ? 'Allows for the history’s spells and drift, and the fit’s own error.'
          : 'Days are independent, with no slump or drift.',
      ],
    ],
  };
};

export const replayTable: TableMaker = ({ scenario, contract, history }, headings) => {
  const past = pastDaysOf(history);
  if (!past) return undefined;
  return {
    columns: [
      ['Day'],
      ['Date'],
      headings.volume('Volume'),
      ['Tanks used'],
      headings.volume('By truck'),
      headings.money('Railroad profit'),
      headings.money('Shipper saving'),
    ],
    rows: replay(scenario, contract, past.values).days.map((day, index) => {
      const date = past.dates?.[index];
      return [
        index + 1,
        date ? new Date(date) : null,
        past.values[index],
        day.tanksUsed,
        day.truckVolume,
        day.railroadProfit,
        day.shipperSaving,
      ];
    }),
    printedRows: ONE_PAGE,
  };
};
