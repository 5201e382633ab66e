import {
  analyseResponse,
  type CappedContract,
  type Goal,
  type OptimalContract,
  outcomeOf,
  profitFrontier,
  type Scenario,
  signedResponse,
  solveFor,
  stressContract,
  tabulate,
} from '@raildeal/model';
import { describeGoal } from '@raildeal/protocol';
import type { Cell } from '@raildeal/tabular';
import { dealCells, Headings, ONE_PAGE, type TableMaker } from './table.js';

export const contractsTable: TableMaker = (study, headings, market) => {
  const { scenario, pins, settings } = study;
  const { goal } = settings;
  const isFurther = goal.kind === 'bogies' ? goal.bogies <= scenario.maxBogies : goal.kind !== 'profit';
  const solved: Goal[] = [{ kind: 'profit' }, ...(isFurther ? [goal] : [])];

  function row(name: string, within: Scenario, contract: CappedContract | null, notes = ''): Cell[] {
    const own = within === scenario ? market : tabulate(within);
    const deal: OptimalContract | null =
      contract && outcomeOf(own, contract, signedResponse(own, contract, within.minSaving));
    const { currency, unit } = new Headings(within);
    const isForeign = currency !== headings.currency || unit !== headings.unit;
    return [
      isForeign ? `${name} (in ${currency} and ${unit})` : name,
      ...dealCells(deal),
      deal && deal.railroadProfit * within.days,
      deal && deal.shipperSaving * within.days,
      contract?.cap ?? null,
      contract && stressContract(within, contract, study.quote?.doubts).worstProfit,
      notes,
    ];
  }
  return {
    columns: [
      ['Contract'],
      ...headings.deal(),
      headings.money('Railroad profit per contract'),
      headings.money('Shipper saving per contract'),
      ['Cap (bogies)'],
      headings.money('Worst profit per day'),
      ['Notes'],
    ],
    rows: [
      row(`On the table: ${study.name}`, scenario, study.contract, study.notes),
      ...solved.map((goal) => row(describeGoal(goal), scenario, solveFor(market, scenario, goal))),
      ...pins.map((pin) => row(pin.name, pin.scenario, pin.contract, pin.notes)),
    ],
  };
};

export const shipperCostsTable: TableMaker = ({ scenario, contract }, headings) => {
  const { table, bogies } = analyseResponse(scenario, contract);
  return {
    columns: [
      ['Bogies'],
      ['Tanks used per day', 'money'],
      ...[
        'Fees per day',
        'Rail freight per day',
        'Trucks per day',
        'Total per day',
        'Cost of one more bogie',
      ].map((name) => headings.money(name)),
    ],
    rows: table.map((row) => [
      row.bogies,
      row.tanksUsed,
      row.upfront,
      row.rail,
      row.truck,
      row.total,
      row.delta,
    ]),
    printedRows: Math.max(ONE_PAGE, bogies + 5),
  };
};

export const frontierTable: TableMaker = ({ scenario }, headings, market) => ({
  columns: headings.deal(),
  rows: profitFrontier(market, scenario).map(dealCells),
});
