import { Refusal } from '@raildeal/input';
import { ANALYSIS_LIMITS } from '../limits.js';
import { tabulate } from '../market/market.js';
import { sumOf } from '../maths/numbers.js';
import { outcomeOf, signedResponse, type ContractOutcome } from '../market/response.js';
import { parseScenario, withTruckRate } from '../scenario/scenario.js';
import type { Contract, Demand, OptimalContract, Scenario } from '../types.js';
import { WorkBudget } from '../work/work-budget.js';
import { searchBoxes } from './box-search.js';
import { optimalContract } from './optimal-contract.js';

/** A shipper the railroad may be facing. What it leaves out is the scenario's. */
export interface PossibleShipper {
  name?: string;
  /** Relative to the others', and above zero. */
  probability: number;
  truckRate?: number;
  demand?: Demand;
}

export type RobustObjective = 'expected' | 'worst-case';

/** One contract against every possible shipper. */
export interface Prospect extends Contract {
  expectedProfit: number;
  worstProfit: number;
  /** In the order of the shippers. One who would not save `minSaving` reserves nothing. */
  outcomes: ContractOutcome[];
}

export interface RobustDesign {
  /** The best single contract, or null where none scores above zero. */
  optimal: Prospect | null;
  /** The scenario's own optimal contract, put to the same shippers. */
  naive: Prospect | null;
  /** The probabilities as shares of one, and what the railroad would offer each shipper if it knew. */
  shippers: { name?: string; probability: number; tailored: OptimalContract | null }[];
  /** The objective if the railroad knew its shipper. */
  informedProfit: number;
  /** How far the best single contract falls short of that, per day. */
  costOfNotKnowing: number;
}

/** The exact grid contract with the best expected profit, or the best worst case, over several possible shippers. */
export function robustContract(
  scenario: Scenario,
  shippers: PossibleShipper[],
  objective: RobustObjective,
): RobustDesign {
  const most = ANALYSIS_LIMITS.shippers;
  if (
    shippers.length < 1 ||
    shippers.length > most ||
    !shippers.every(({ probability }) => probability > 0)
  ) {
    throw new Refusal(
      'invalid',
      `shippers must list 1 to ${most}, each with a probability above 0.`,
      'shippers',
    );
  }
  const budget = new WorkBudget();
  const markets = shippers.map(({ truckRate = scenario.truckRate, demand = scenario.demand }) => {
    const variant = { ...scenario, truckRate, demand };
    budget.tabulation(variant);
    return tabulate(variant);
  });
  const highestTruckRate = Math.max(...markets.map(({ truckRate }) => truckRate));
  const terms = parseScenario(withTruckRate(scenario, highestTruckRate));

  const total = sumOf(shippers, ({ probability }) => probability);
  const shares = shippers.map(({ probability }) => probability / total);
  const expected = (profits: number[]): number =>
    profits.reduce((sum, profit, index) => sum + shares[index] * profit, 0);
  const scoreOf = objective === 'expected' ? expected : (profits: number[]) => Math.min(...profits);
  const profitsOf = (deals: (OptimalContract | null)[]): number[] =>
    deals.map((deal) => deal?.railroadProfit ?? 0);
  const prospectOf = (contract: Contract | null): Prospect | null => {
    if (!contract) return null;
    const outcomes = markets.map((market) =>
      outcomeOf(market, contract, signedResponse(market, contract, terms.minSaving)),
    );
    const profits = profitsOf(outcomes);
    const { fee, rate } = contract;
    return { fee, rate, expectedProfit: expected(profits), worstProfit: Math.min(...profits), outcomes };
  };

  const tailored = markets.map((market) => optimalContract(market, terms, budget));
  const guesses = tailored.filter((contract) => contract !== null);
  const optimal = prospectOf(searchBoxes(markets, terms, scoreOf, guesses, budget));
  const informedProfit = scoreOf(profitsOf(tailored));
  return {
    optimal,
    naive: prospectOf(optimalContract(tabulate(scenario), scenario, budget)),
    shippers: shippers.map(({ name }, index) => ({
      name,
      probability: shares[index],
      tailored: tailored[index],
    })),
    informedProfit,
    costOfNotKnowing: Math.max(0, informedProfit - (optimal ? scoreOf(profitsOf(optimal.outcomes)) : 0)),
  };
}
