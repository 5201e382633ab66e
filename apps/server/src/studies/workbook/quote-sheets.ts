import {
  BACK_TEST_LIMITS,
  backTest,
  type CappedContract,
  type Market,
  optimalContract,
  parseDoubts,
  placeInBand,
  quoteContract,
  type QuoteOptions,
  stressContract,
  StressTest,
} from '@raildeal/model';
import {
  describeHurt,
  describeThinSaving,
  describeTruckRates,
  pastDaysOf,
  quoteOptionsOf,
  type Study,
  todayIn,
} from '@raildeal/protocol';
import type { Cell } from '@raildeal/tabular';
import { doubtRows, PART_LOADS, type TableMaker } from './table.js';

const optionsOf = (study: Study, market: Market): QuoteOptions =>
  quoteOptionsOf(study.quote, todayIn(study, market)?.shipperSaving);

/** The quote, beside the contract on the table, today's and the optimum. */
export const quoteTable: TableMaker = (study, headings, market) => {
  const { scenario, baseline } = study;
  const test = new StressTest(scenario, study.quote?.doubts);
  const today = todayIn(study, market);
  const money = (amount: number): string =>
    `${amount.toLocaleString('en-US', { maximumFractionDigits: 2 })} ${headings.currency}`;

  function row(name: string, contract: CappedContract | null): Cell[] {
    if (!contract) return [name, 'None pays'];
    const stress = test.of(contract);
    const isToday = today !== undefined && contract === baseline;
    const outcome = isToday ? today : stress.assumed;
    const remarks = isToday
      ? [describeTruckRates(today, scenario.truckRate, String)]
      : [describeHurt(stress, test.doubts, money), outcome.bogies > 0 && describeThinSaving(outcome)];
    return [
      name,
      contract.fee,
      contract.rate,
      contract.cap ?? null,
      outcome.bogies,
      outcome.railroadProfit,
      stress.worstProfit,
      outcome.shipperSaving,
      ...(today
        ? [outcome.railroadProfit - today.railroadProfit, outcome.shipperSaving - today.shipperSaving]
        : []),
      remarks.filter(Boolean).join(' '),
    ];
  }
  return {
    columns: [
      ['Contract'],
      headings.fee(),
      headings.rate(),
      ['Cap (bogies)'],
      ['Bogies, as assumed'],
      headings.money('Profit per day, as assumed'),
      headings.money('Profit per day, at worst'),
      headings.money('Shipper saving per day'),
      ...(today
        ? ['Railroad', 'Shipper'].map((side) => headings.money(`${side} gain on today, per day`))
        : []),
      ['Remarks'],
    ],
    rows: [
      row('The quote', quoteContract(scenario, optionsOf(study, market))),
      row('On the table', study.contract),
      ...(baseline ? [row('Today', baseline)] : []),
      row('The optimum', optimalContract(market, scenario)),
    ],
  };
};

/** Each doubted shipper's answer to the contract on the table. */
export const stressTable: TableMaker = ({ scenario, contract, quote }, headings) => ({
  columns: [
    ['Part loads go'],
    headings.rate('Truck rate'),
    ['Demand, of the assumed', 'percent'],
    ['Cheapest reservation (bogies)'],
    ['Fewest it may take (bogies)'],
    ['Most it may take (bogies)'],
    headings.money('Profit per day, at its cheapest'),
    headings.money('Profit per day, at worst'),
    headings.money('Shipper saving per day'),
  ],
  rows: stressContract(scenario, contract, quote?.doubts).shippers.map((shipper) => [
    PART_LOADS[shipper.dispatch],
    shipper.truckRate,
    shipper.demandScale,
    shipper.bogies,
    shipper.fewestBogies,
    shipper.mostBogies,
    shipper.railroadProfit,
    shipper.worstProfit,
    shipper.shipperSaving,
  ]),
});

export const backTestTable: TableMaker = (study, headings, market) => {
  const past = pastDaysOf(study.history);
  if (!past || past.values.length < BACK_TEST_LIMITS.leastDays) return undefined;
  const dayAt = (index: number): Cell => (past.dates?.[index] ? new Date(past.dates[index]) : index + 1);
  return {
    columns: [
      ['From'],
      ['To'],
      ['Days fitted'],
      ['Change in demand', 'percent'],
      headings.fee(),
      headings.rate(),
      ['Cap (bogies)'],
      ...['Expected profit', '90% band: low', '90% band: high', 'Profit earned'].map((name) =>
        headings.money(`${name}, per day`),
      ),
      ['Against the band'],
      ...['Promised at worst', 'Earned at worst'].map((name) => headings.money(`${name}, per day`)),
    ],
    rows: backTest(study.scenario, past.values, optionsOf(study, market)).periods.map((period) => {
      const { from, days, demandChange, quote, low, high, railroadProfit, leastProfit } = period;
      const settled = quote
        ? [
            quote.fee,
            quote.rate,
            quote.cap,
            quote.railroadProfit,
            low,
            high,
            railroadProfit,
            placeInBand(period),
            quote.worstProfit,
            leastProfit,
          ]
        : ['No quote'];
      return [dayAt(from), dayAt(from + days - 1), from, demandChange, ...settled];
    }),
  };
};

/** What the quote was asked to survive and to keep, as rows of the assumptions. */
export function quoteAssumptions(study: Study, market: Market): Cell[][] {
  const { allowCap = true, promisedSaving } = optionsOf(study, market);
  return [
    ...doubtRows(parseDoubts(study.quote?.doubts)),
    ['The quote may have a cap', allowCap ? 'Yes' : 'No'],
    ...(promisedSaving ? [['Saving promised, per day', promisedSaving]] : []),
  ];
}
