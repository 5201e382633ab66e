import { parse, wholeNumberIn } from '@raildeal/input';
import { empirical } from '../demand/empirical.js';
import { tabulate, tabulateWith } from '../market/market.js';
import { payoffs } from '../market/payoffs.js';
import { bestResponse, signedResponse } from '../market/response.js';
import { settle, type Settlement } from '../market/settlement.js';
import type { Contract, Payoffs, Scenario } from '../types.js';
import { checkHistory } from './level-error.js';

/** Money is per day. */
export interface Replay {
  bogies: number;
  /** What the scenario's demand promised. */
  expected: Payoffs;
  realized: Settlement;
  /** The reservation the shipper would have made had it known the history. */
  hindsight: Settlement & { bogies: number };
  /** Each day of the history on its own. */
  days: Settlement[];
}

/** Settles a contract on past daily volumes. The reservation is the shipper's own choice unless given. */
export function replay(scenario: Scenario, contract: Contract, history: number[], reserved?: number): Replay {
  checkHistory(history);
  const market = tabulate(scenario);
  const bogies = reserved ?? signedResponse(market, contract, scenario.minSaving);
  parse(wholeNumberIn(0, scenario.maxBogies), bogies, 'bogies');
  const wisest = bestResponse(tabulateWith(scenario, empirical(history)), contract);
  return {
    bogies,
    expected: payoffs(market, contract, bogies),
    realized: settle(market, contract, bogies, history),
    hindsight: { bogies: wisest, ...settle(market, contract, wisest, history) },
    days: history.map((volume) => settle(market, contract, bogies, [volume])),
  };
}
