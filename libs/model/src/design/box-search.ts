import { fleetOf, jointSurplus, payoffs, savingAt, tieTolerance } from '../market/payoffs.js';
import { PriceLadder } from '../scenario/price-grid.js';
import { bestResponse } from '../market/response.js';
import type { Contract, Market } from '../types.js';
import type { WorkBudget } from '../work/work-budget.js';
import type { Terms } from './optimal-contract.js';

/** A grid contract, by its two indices, with each shipper's answer to it. */
interface Corner {
  fee: number;
  rate: number;
  answers: { bogies: number; saving: number; signs: boolean }[];
}

/** The grid contracts from a cheapest to a dearest, none of which scores more than `bound`. */
interface Box {
  cheap: Corner;
  dear: Corner;
  bound: number;
}

/**
 * The grid contract with the highest positive score over several shippers, by branch and bound. `scoreOf` takes
 * the profit from each, and must not fall when one rises.
 *
 * Neither a reservation nor a saving rises with a price. So within a box each reservation lies between those at its
 * two corners, and the profit, which is joint surplus less saving, is at most the best surplus less the least saving.
 */
export function searchBoxes(
  markets: Market[],
  terms: Terms,
  scoreOf: (profits: number[]) => number,
  guesses: Contract[],
  budget: WorkBudget,
): Contract | null {
  const [fees, rates] = [new PriceLadder(terms.fee), new PriceLadder(terms.rate)];
  const tolerance = Math.max(...markets.map(tieTolerance));
  let best: Contract | null = null;
  let toBeat = tolerance;

  const visit = (fee: number, rate: number): Corner => {
    budget.search(markets.length * (3 * fleetOf(markets[0]) + 150));
    const contract = { fee: fees.price(fee), rate: rates.price(rate) };
    const profits: number[] = [];
    const answers = markets.map((market) => {
      const bogies = bestResponse(market, contract);
      const { railroadProfit, shipperSaving } = payoffs(market, contract, bogies);
      const signs = shipperSaving >= terms.minSaving;
      profits.push(signs ? railroadProfit : 0);
      return { bogies, saving: savingAt(market, contract, bogies), signs };
    });
    const score = scoreOf(profits);
    if (score > toBeat) [best, toBeat] = [contract, score + tolerance];
    return { fee, rate, answers };
  };

  const boxOf = (cheap: Corner, dear: Corner): Box => {
    const bounds = markets.map((market, index) => {
      const [most, least] = [cheap.answers[index], dear.answers[index]];
      let bound = least.signs ? -Infinity : 0;
      if (!most.signs) return bound;
      const saving = Math.max(least.saving, terms.minSaving);
      for (let bogies = least.bogies; bogies <= most.bogies; bogies++) {
        bound = Math.max(bound, jointSurplus(market, bogies) - saving);
      }
      return bound;
    });
    return { cheap, dear, bound: scoreOf(bounds) };
  };

  /** Halves a box across the term that moves the payment more. */
  const halves = ({ cheap, dear }: Box): Box[] => {
    const feeSpan = fees.price(dear.fee) - fees.price(cheap.fee);
    const rateSpan = (rates.price(dear.rate) - rates.price(cheap.rate)) * markets[0].tankCapacity;
    if (feeSpan > rateSpan) {
      const fee = Math.floor((cheap.fee + dear.fee) / 2);
      return [boxOf(cheap, visit(fee, dear.rate)), boxOf(visit(fee + 1, cheap.rate), dear)];
    }
    if (cheap.rate === dear.rate) return [];
    const rate = Math.floor((cheap.rate + dear.rate) / 2);
    return [boxOf(cheap, visit(dear.fee, rate)), boxOf(visit(cheap.fee, rate + 1), dear)];
  };

  for (const { fee, rate } of guesses) visit(fees.indexNear(fee), rates.indexNear(rate));
  const truckRate = Math.max(...markets.map((market) => market.truckRate));
  const dearest = visit(fees.lastUpTo(truckRate * markets[0].tankCapacity), rates.lastUpTo(truckRate));
  const pending = [boxOf(visit(fees.first, rates.first), dearest)];
  for (let box = pending.pop(); box; box = pending.pop()) {
    if (box.bound > toBeat) pending.push(...halves(box).sort((a, b) => a.bound - b.bound));
  }
  return best;
}
