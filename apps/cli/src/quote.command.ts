import { Refusal } from '@raildeal/input';
import {
  type CappedContract,
  DEFAULT_DOUBTS,
  type Dispatch,
  DISPATCH_RULES,
  type Doubts,
  optimalContract,
  parseDoubts,
  type Progress,
  type Quote,
  type QuoteOptions,
  quoteProgress,
  roundSteps,
  type Scenario,
  stressContract,
  tabulate,
} from '@raildeal/model';
import { describeHurt, describeThinSaving, toDigits } from '@raildeal/protocol';
import { type Command, Option } from 'commander';
import { price, share } from './read-number.js';
import { readScenario, SCENARIO_HELP } from './read-scenario.js';
import { bogiesText, contractText, figure, moneyTable, printAnswer, table } from './report.js';

interface DoubtFlags {
  truckRateDoubt?: number;
  demandDoubt?: number;
  dispatch?: Dispatch | 'both';
  indifference?: number;
  json?: true;
}

interface QuoteFlags extends DoubtFlags {
  feeStep?: number;
  rateStep?: number;
  cap: boolean;
  promise?: number;
}

function addDoubtedCommand(program: Command, name: string, description: string): Command {
  const usual = (doubt: 'truckRate' | 'demand' | 'indifference'): string =>
    `(default: ${toDigits(100 * DEFAULT_DOUBTS[doubt], 6)}%)`;
  return program
    .command(name)
    .description(description)
    .argument('<scenario>', SCENARIO_HELP)
    .option(
      '--truck-rate-doubt <share>',
      `trucks may cost this much less or more ${usual('truckRate')}`,
      share,
    )
    .option('--demand-doubt <share>', `demand may be this much lower or higher ${usual('demand')}`, share)
    .addOption(
      new Option(
        '--dispatch <rule>',
        'cheapest trucks a part load when that costs less (default: both)',
      ).choices([...DISPATCH_RULES, 'both']),
    )
    .option(
      '--indifference <share>',
      `the share of its all-truck bill that the shipper ignores ${usual('indifference')}`,
      share,
    )
    .option('--json', `print the answer of POST /api/v1/analysis/${name}`);
}

function doubtsOf({ truckRateDoubt, demandDoubt, dispatch = 'both', indifference }: DoubtFlags): Doubts {
  return parseDoubts({
    truckRate: truckRateDoubt,
    demand: demandDoubt,
    dispatch: dispatch === 'both' ? undefined : [dispatch],
    indifference,
  });
}

export function addQuoteCommands(program: Command): void {
  addDoubtedCommand(
    program,
    'quote',
    'find the round prices and cap that earn most from the least favourable shipper',
  )
    .option('--fee-step <amount>', 'quote fees in multiples of this', price)
    .option('--rate-step <amount>', 'quote rates in multiples of this', price)
    .option('--no-cap', 'put the whole fleet on offer')
    .option('--promise <amount>', 'the least that the shipper must save a day', price)
    .addHelpText('after', '\nExample:\n  raildeal quote thai-diesel-both --demand-doubt 10% --promise 20000')
    .action(async (source: string, flags: QuoteFlags) => {
      const scenario = await readScenario(source);
      const options = {
        doubts: doubtsOf(flags),
        steps: { fee: flags.feeStep, rate: flags.rateStep },
        allowCap: flags.cap,
        promisedSaving: flags.promise,
      };
      const answer = { quote: showingProgress(quoteProgress(scenario, options)) };
      printAnswer(answer, flags.json ?? false, ({ quote }) =>
        quote ? describeQuote(quote, scenario, options.doubts) : describeNoQuote(scenario, options),
      );
    });

  addDoubtedCommand(program, 'stress', 'find the least that a contract earns from any doubted shipper')
    .requiredOption('--fee <amount>', 'per bogie per day', price)
    .requiredOption('--rate <amount>', 'per unit of tank capacity used', price)
    .option('--cap <bogies>', 'the most bogies on offer', price)
    .addHelpText('after', '\nExample:\n  raildeal stress thai-diesel-both --fee 1000 --rate 0.3169')
    .action(async (source: string, flags: DoubtFlags & CappedContract) => {
      const [scenario, doubts] = [await readScenario(source), doubtsOf(flags)];
      printAnswer(stressContract(scenario, flags, doubts), flags.json ?? false, ({ shippers }) => [
        ...describeContract('Contract', flags, scenario, doubts),
        table(
          ['Dispatch', 'Truck rate', 'Demand', 'May reserve', 'Least profit'],
          shippers.map(({ dispatch, truckRate, demandScale, fewestBogies, mostBogies, worstProfit }) => [
            dispatch,
            String(toDigits(truckRate, 6)),
            `× ${demandScale}`,
            [...new Set([fewestBogies, mostBogies])].join(' to '),
            figure(worstProfit),
          ]),
        ),
      ]);
    });
}

/** A search that takes over a second counts up on a terminal. */
function showingProgress<Result>(progress: Progress<Result>): Result {
  const showFrom = process.stderr.isTTY ? Date.now() + 1000 : Infinity;
  let shown = '';
  for (let step = progress.next(); ; step = progress.next()) {
    const line =
      step.done || Date.now() < showFrom ? '' : `Searching: ${Math.floor(100 * step.value)}%. Ctrl+C stops.`;
    if (line !== shown) process.stderr.write(`\r${line.padEnd(shown.length)}\r`);
    shown = line;
    if (step.done) return step.value;
  }
}

function describeContract(
  name: string,
  contract: CappedContract,
  scenario: Scenario,
  doubts: Doubts,
): string[] {
  const stress = stressContract(scenario, contract, doubts);
  const { assumed, worstProfit } = stress;
  const { cap = scenario.maxBogies } = contract;
  const warning = assumed.bogies > 0 && describeThinSaving(assumed);
  return [
    `${name}: ${contractText(contract, scenario)}, up to ${bogiesText(Math.min(cap, scenario.maxBogies))}.\nAs assumed, the shipper reserves ${bogiesText(assumed.bogies)}.`,
    moneyTable(scenario, {
      "Railroad's profit, as assumed": assumed.railroadProfit,
      "Railroad's profit, at worst": worstProfit,
      "Shipper's saving, as assumed": assumed.shipperSaving,
    }),
    describeHurt(stress, doubts, figure),
    ...(warning ? [`Warning: ${warning}`] : []),
  ];
}

/** The optimum is only for comparison, so a grid too fine for it spoils nothing. */
function describeCeiling(scenario: Scenario, doubts: Doubts): string[] {
  try {
    const optimum = optimalContract(tabulate(scenario), scenario);
    if (!optimum) return [];
    const { worstProfit } = stressContract(scenario, optimum, doubts);
    return [
      `The optimum with no cap promises ${figure(optimum.railroadProfit)} a day, but earns ${figure(worstProfit)} at worst.`,
    ];
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

function describeQuote(quote: Quote, scenario: Scenario, doubts: Doubts): string[] {
  return [...describeContract('Quote', quote, scenario, doubts), ...describeCeiling(scenario, doubts)];
}

function describeNoQuote(scenario: Scenario, options: QuoteOptions & { doubts: Doubts }): string[] {
  const steps = roundSteps(scenario, options.steps);
  return [
    `No quote: no fee in steps of ${steps.fee} and rate in steps of ${steps.rate}, within the scenario's bounds, earns a profit from every doubted shipper${options.promisedSaving ? ' and keeps the promise' : ''}.\nTry smaller doubts or finer steps: see raildeal quote --help.`,
    ...describeCeiling(scenario, options.doubts),
  ];
}
