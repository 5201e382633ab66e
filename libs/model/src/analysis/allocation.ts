import { parse, wholeNumberIn } from '@raildeal/input';
import { tabulate } from '../market/market.js';
import { firstWhere } from '../maths/numbers.js';
import { PriceLadder } from '../scenario/price-grid.js';
import { bestResponse } from '../market/response.js';
import { distributionOf } from '../demand/families.js';
import { brimVolume } from '../market/tanks.js';
import type { Scenario } from '../types.js';
import { fullTankSaving } from './closed-forms.js';

export interface Allocation {
  /** The fee of equation (14), which assumes a shipper who follows (13), and what an exact shipper reserves at it. */
  formula: { fee: number; bogies: number };
  /** The lowest and highest multiples of `fee.step` that sell exactly the target, bounds aside. Null if none does. */
  exact: { min: number; max: number } | null;
}

/** The fees at which the shipper reserves `bogies` at a given rate. */
export function feeForAllocation(scenario: Scenario, rate: number, bogies: number): Allocation {
  parse(wholeNumberIn(1, scenario.maxBogies), bogies, 'bogies');
  const market = tabulate(scenario);
  const highest = Math.max(0, fullTankSaving(market, rate));
  const fee = highest * distributionOf(scenario.demand).survival(brimVolume(bogies, scenario.tankCapacity));

  const fees = new PriceLadder({ min: 0, max: highest + scenario.fee.step, step: scenario.fee.step });
  const firstSelling = (atMost: number): number =>
    firstWhere(
      0,
      Math.min(fees.last, 2 ** 52),
      (index) => bestResponse(market, { fee: fees.price(index), rate }) <= atMost,
    );
  const [first, beyond] = [firstSelling(bogies), firstSelling(bogies - 1)];
  return {
    formula: { fee, bogies: bestResponse(market, { fee, rate }) },
    exact: first < beyond ? { min: fees.price(first), max: fees.price(beyond - 1) } : null,
  };
}
