import { type Design, designContract, type Scenario, stressContract, tabulate } from '@raildeal/model';
import type { Command } from 'commander';
import { readScenario, SCENARIO_HELP } from './read-scenario.js';
import { bogiesText, contractText, efficiencyText, figure, moneyTable, printAnswer } from './report.js';

export function addDesignCommand(program: Command): void {
  program
    .command('design')
    .description("find the railroad's most profitable contract on the price grid")
    .argument('<scenario>', SCENARIO_HELP)
    .option('--json', 'print the answer of POST /api/v1/analysis/design')
    .addHelpText('after', '\nExample:\n  raildeal design thai-diesel-rate-capped')
    .action(async (source: string, { json }: { json?: true }) => {
      const scenario = await readScenario(source);
      printAnswer(designContract(tabulate(scenario), scenario), json ?? false, (design) =>
        describe(design, scenario, source),
      );
    });
}

function describe({ optimal, firstBest }: Design, scenario: Scenario, source: string): string[] {
  if (!optimal) {
    return [
      'No deal: no contract that the shipper would sign earns the railroad a profit.',
      firstBest.bogies === 0
        ? 'Rail costs the railroad at least what it saves on trucks, at any reservation.'
        : `The first best, ${bogiesText(firstBest.bogies)}, has a joint surplus of ${figure(firstBest.surplus)} a day. The price bounds, the steps or minSaving stand in the way.`,
    ];
  }
  return [
    `Optimal contract: ${contractText(optimal, scenario)}.\nThe shipper reserves ${bogiesText(optimal.bogies)}.`,
    moneyTable(scenario, {
      "Railroad's profit": optimal.railroadProfit,
      "Shipper's saving": optimal.shipperSaving,
      'First-best surplus': firstBest.surplus,
    }),
    efficiencyText(optimal, firstBest.bogies),
    `This is the most that prices alone can earn, and no price to offer. From a shipper who is a little unlike the assumed one, it earns as little as ${figure(stressContract(scenario, optimal).worstProfit)} a day.\nFor a price that holds, run: raildeal quote ${/\s/.test(source) ? `"${source}"` : source}`,
  ];
}
