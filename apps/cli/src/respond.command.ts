import { parse } from '@raildeal/input';
import { analyseResponse, contractSchema, type ResponseAnalysis, type Scenario } from '@raildeal/model';
import type { Command } from 'commander';
import { price } from './read-number.js';
import { readScenario, SCENARIO_HELP } from './read-scenario.js';
import {
  bogiesText,
  contractText,
  efficiencyText,
  figure,
  moneyTable,
  printAnswer,
  table,
} from './report.js';

interface RespondOptions {
  fee: number;
  rate: number;
  json?: true;
  all?: true;
}

/** Rows shown on each side of an answer. */
const NEARBY = 4;

export function addRespondCommand(program: Command): void {
  program
    .command('respond')
    .description("show the shipper's best response to a contract")
    .argument('<scenario>', SCENARIO_HELP)
    .requiredOption('--fee <amount>', 'reservation fee (f), per bogie per day', price)
    .requiredOption('--rate <amount>', 'freight rate (r), per unit of tank capacity used', price)
    .option('--all', 'show every row of the cost table')
    .option('--json', 'print the answer of POST /api/v1/analysis/response')
    .addHelpText('after', '\nExample:\n  raildeal respond thai-diesel --fee 1000 --rate 0.3169')
    .action(async (source: string, { fee, rate, json, all }: RespondOptions) => {
      const contract = parse(contractSchema, { fee, rate });
      const scenario = await readScenario(source);
      printAnswer(analyseResponse(scenario, contract), json ?? false, (analysis) => [
        `Offer: ${contractText(contract, scenario)}.\n${verdict(analysis, scenario)}`,
        moneyTable(scenario, {
          "Shipper's cost": analysis.shipperCost,
          "Shipper's saving": analysis.shipperSaving,
          "Railroad's profit": analysis.railroadProfit,
        }),
        efficiencyText(analysis, analysis.firstBest.bogies),
        rulesTable(analysis),
        analysis.condition.message,
        costRows(analysis, all ?? false),
      ]);
    });
}

function verdict({ bogies, signs }: ResponseAnalysis, { minSaving }: Scenario): string {
  if (bogies === 0) return 'The shipper reserves 0 bogies: trucks alone cost it no more.';
  if (signs) return `The shipper reserves ${bogiesText(bogies)}.`;
  return `The shipper would reserve ${bogiesText(bogies)}, but does not sign: it wants to save ${figure(minSaving)} a day.`;
}

function rulesTable({ proposition2, heuristic, meanDemandRule }: ResponseAnalysis): string {
  const rules = { 'Proposition 2': proposition2, 'Heuristic (13)': heuristic, 'Mean demand': meanDemandRule };
  return table(
    ['Rule', 'Bogies', 'Extra cost per day'],
    Object.entries(rules).map(([name, { bogies, extraCost }]) => [name, String(bogies), figure(extraCost)]),
  );
}

function costRows(analysis: ResponseAnalysis, all: boolean): string {
  const isNear = (bogies: number): boolean =>
    [analysis.bogies, analysis.proposition2.bogies].some((answer) => Math.abs(bogies - answer) <= NEARBY);
  const rows = analysis.table.filter(({ bogies }) => all || bogies === 0 || isNear(bogies));
  const drawn = table(
    ['Bogies', 'Upfront', 'Rail', 'Truck', 'Total', 'One more (Δ)'],
    rows.map(({ bogies, upfront, rail, truck, total, delta }) => [
      `${bogies === analysis.bogies ? 'best ' : ''}${bogies}`,
      ...[upfront, rail, truck, total].map((amount) => figure(amount)),
      delta === null ? '' : figure(delta),
    ]),
    0,
  );
  const hint = rows.length < analysis.table.length ? ' (--all shows every row)' : '';
  return `The shipper's cost per day${hint}:\n${drawn}`;
}
