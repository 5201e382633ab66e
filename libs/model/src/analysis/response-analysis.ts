import { distributionOf } from '../demand/families.js';
import { tabulateWith } from '../market/market.js';
import { firstBest, shipperCost } from '../market/payoffs.js';
import type { CappedContract } from '../quote/capped-contract.js';
import {
  costTable,
  meanDemandRule,
  outcomeOf,
  proposition2,
  type ContractOutcome,
  type CostRow,
} from '../market/response.js';
import type { FirstBest, Scenario } from '../types.js';
import { heuristicResponse, proposition1, type Heuristic, type Proposition1 } from './closed-forms.js';
import { checkCondition, type Condition } from './condition.js';

/** The reservation a rule gives, and how much more a day it costs the shipper than the best response. */
export interface RuleAnswer {
  bogies: number;
  extraCost: number;
}

/** Money and volumes are expected values per day. */
export interface ResponseAnalysis extends ContractOutcome {
  /** Whether the shipper reserves anything and saves at least `minSaving`. */
  signs: boolean;
  tanksUsed: number;
  railVolume: number;
  truckVolume: number;
  firstBest: FirstBest;
  proposition2: RuleAnswer & { confirmed: boolean };
  condition: Condition;
  heuristic: RuleAnswer & Heuristic;
  meanDemandRule: RuleAnswer;
  /** Null unless demand is constant. */
  proposition1: Proposition1 | null;
  table: (CostRow & { tanksUsed: number })[];
}

/** The shipper's side of a contract: the exact answer beside each of the paper's rules. */
export function analyseResponse(scenario: Scenario, contract: CappedContract): ResponseAnalysis {
  const demand = distributionOf(scenario.demand);
  const market = tabulateWith(scenario, demand);
  const outcome = outcomeOf(market, contract);
  const { bogies } = outcome;
  const answer = (wanted: number): RuleAnswer => {
    const choice = Math.min(wanted, contract.cap ?? Infinity);
    return {
      bogies: choice,
      extraCost: Math.max(0, shipperCost(market, contract, choice).total - outcome.shipperCost),
    };
  };
  const firstValley = proposition2(market, contract);
  const confirmed = firstValley === bogies;
  const heuristic = heuristicResponse(market, demand, contract);
  return {
    ...outcome,
    signs: bogies > 0 && outcome.shipperSaving >= scenario.minSaving,
    tanksUsed: market.tanksUsed[bogies],
    railVolume: market.railVolume[bogies],
    truckVolume: market.meanDemand - market.railVolume[bogies],
    firstBest: firstBest(market),
    proposition2: { ...answer(firstValley), confirmed },
    condition: checkCondition(market, demand, contract.rate, confirmed),
    heuristic: { ...heuristic, ...answer(heuristic.bogies) },
    meanDemandRule: answer(meanDemandRule(market)),
    proposition1: demand.quantile(0) === demand.quantile(1) ? proposition1(market, contract) : null,
    table: costTable(market, contract).map((row) => ({ ...row, tanksUsed: market.tanksUsed[row.bogies] })),
  };
}
