import {
  analyseResponse,
  type CliffFigure,
  distanceFromCliff,
  type Goal,
  type OptimalContract,
  outcomeOf,
  profitFrontier,
  Refusal,
  replay,
  robustContract,
  signedResponse,
  simulateRisk,
  type Situation,
  solveFor,
  sweep,
  tabulate,
  tornado,
} from '@raildeal/model';
import { describeDemand, describeGoal, FIGURE_NAMES, type Study, sweepRangeOf } from '@raildeal/protocol';
import type { Cell, Sheet } from '@raildeal/tabular';
import { assumptions } from './assumptions.js';

/** Headings, then rows. Nothing where the study has nothing to put in the sheet. */
type Table = (study: Study) => [columns: string[], ...rows: Cell[][]] | undefined;

const DEAL = ['Fee', 'Rate', 'Bogies', 'Railroad profit per day', 'Shipper saving per day', 'Efficiency'];

function dealCells(deal: OptimalContract | null): Cell[] {
  if (!deal) return ['No deal', ...DEAL.slice(1).map(() => null)];
  return [deal.fee, deal.rate, deal.bogies, deal.railroadProfit, deal.shipperSaving, deal.efficiency];
}

function played({ scenario, contract }: Situation): OptimalContract {
  const market = tabulate(scenario);
  return outcomeOf(market, contract, signedResponse(market, contract, scenario.minSaving));
}

const contracts: Table = (study) => {
  const { scenario, pins, settings } = study;
  const { goal } = settings;
  const isFurther = goal.kind === 'bogies' ? goal.bogies <= scenario.maxBogies : goal.kind !== 'profit';
  const solved: Goal[] = [{ kind: 'profit' }, ...(isFurther ? [goal] : [])];
  const row = (name: string, deal: OptimalContract | null, days: number, notes = ''): Cell[] => [
    name,
    ...dealCells(deal),
    deal && deal.railroadProfit * days,
    deal && deal.shipperSaving * days,
    notes,
  ];
  return [
    ['Contract', ...DEAL, 'Railroad profit per contract', 'Shipper saving per contract', 'Notes'],
    row(`On the table: ${study.name}`, played(study), scenario.days, study.notes),
    ...solved.map((goal) =>
      row(describeGoal(goal), solveFor(tabulate(scenario), scenario, goal), scenario.days),
    ),
    ...pins.map((pin) => row(pin.name, played(pin), pin.scenario.days, pin.notes)),
  ];
};

const shipperCosts: Table = ({ scenario, contract }) => [
  [
    'Bogies',
    'Tanks used',
    'Fees per day',
    'Rail freight per day',
    'Trucks per day',
    'Total per day',
    'Cost of one more bogie',
  ],
  ...analyseResponse(scenario, contract).table.map((row) => [
    row.bogies,
    row.tanksUsed,
    row.upfront,
    row.rail,
    row.truck,
    row.total,
    row.delta,
  ]),
];

const frontier: Table = ({ scenario }) => [
  DEAL,
  ...profitFrontier(tabulate(scenario), scenario).map(dealCells),
];

const cliffs: Table = ({ scenario, contract }) => [
  ['Figure', 'Now', 'Direction', 'The reservation changes at', 'Bogies then', 'Railroad profit per day then'],
  ...Object.entries(distanceFromCliff(scenario, contract).figures).flatMap(([figure, edges]) =>
    (['below', 'above'] as const).flatMap((side) => {
      const edge = edges[side];
      return edge
        ? [
            [
              FIGURE_NAMES[figure as CliffFigure],
              edges.value,
              side,
              edge.value,
              edge.bogies,
              edge.railroadProfit,
            ],
          ]
        : [];
    }),
  ),
];

const swings: Table = ({ scenario, contract, settings }) => [
  [
    'Figure',
    ...['Low', 'High'].flatMap((end) => [
      `${end} value`,
      `${end}: bogies`,
      `${end}: railroad profit per day`,
    ]),
  ],
  ...tornado(scenario, contract, settings.swing).bars.map(({ figure, low, high }) => [
    FIGURE_NAMES[figure],
    ...[low, high].flatMap(({ value, outcome }) => [value, outcome.bogies, outcome.railroadProfit]),
  ]),
];

const swept: Table = (study) => {
  const range = sweepRangeOf(study, study.settings.sweep);
  return [
    [
      FIGURE_NAMES[range.figure],
      ...DEAL.slice(2).map((name) => `Held: ${name}`),
      ...DEAL.map((name) => `Best: ${name}`),
    ],
    ...sweep(study.scenario, study.contract, range).map(({ value, held, optimal }) => [
      value,
      ...dealCells(held).slice(2),
      ...dealCells(optimal),
    ]),
  ];
};

const possibleShippers: Table = ({ scenario, shippers, settings }) => {
  if (shippers.length === 0) return undefined;
  const design = robustContract(scenario, shippers, settings.objective);
  return [
    ['Shipper', 'Probability', 'Truck rate', 'Demand', ...DEAL, 'Profit per day if known'],
    ...design.shippers.map(({ name, probability, tailored }, index) => [
      name ?? null,
      probability,
      shippers[index].truckRate ?? scenario.truckRate,
      describeDemand(shippers[index].demand ?? scenario.demand),
      ...dealCells(design.optimal?.outcomes[index] ?? null),
      tailored?.railroadProfit ?? 0,
    ]),
    [`Cost of not knowing, per day (${settings.objective})`, design.costOfNotKnowing],
  ];
};

const risk: Table = ({ scenario, contract, settings }) => {
  const { railroadProfit, shipperSaving, shipperCost } = simulateRisk(scenario, contract, settings.risk);
  const spreads = {
    'Railroad profit': railroadProfit,
    'Shipper saving': shipperSaving,
    'Shipper cost': shipperCost,
  };
  return [
    [
      'Per contract',
      'Expected',
      'Simulated mean',
      'Standard deviation',
      '5%',
      'Median',
      '95%',
      'Chance below zero',
    ],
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
    ['Runs', settings.risk.runs],
    ['Seed', settings.risk.seed],
    ['Daily variation of the freight rate', settings.risk.rateVolatility],
    ['Daily variation of the truck rate', settings.risk.truckRateVolatility],
  ];
};

const replayed: Table = ({ scenario, contract, history }) => {
  if (!history) return undefined;
  return [
    ['Day', 'Date', 'Volume', 'Tanks used', 'By truck', 'Railroad profit', 'Shipper saving'],
    ...replay(scenario, contract, history.values).days.map((day, index) => {
      const date = history.dates?.[index];
      return [
        index + 1,
        date ? new Date(date) : null,
        history.values[index],
        day.tanksUsed,
        day.truckVolume,
        day.railroadProfit,
        day.shipperSaving,
      ];
    }),
  ];
};

const TABLES: Record<string, Table> = {
  Contracts: contracts,
  Assumptions: assumptions,
  'Shipper costs': shipperCosts,
  Frontier: frontier,
  Cliffs: cliffs,
  Tornado: swings,
  Sweep: swept,
  'Possible shippers': possibleShippers,
  Risk: risk,
  Replay: replayed,
};

/** An analysis that is refused gives its reason in its own sheet, and spoils no other. */
export function sheetsOf(study: Study): Sheet[] {
  return Object.entries(TABLES).flatMap(([name, tableOf]): Sheet[] => {
    try {
      const [columns, ...rows] = tableOf(study) ?? [];
      return columns ? [{ name, columns, rows }] : [];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return [{ name, columns: ['Not calculated'], rows: [[error.message]] }];
    }
  });
}
