import { t } from '@lingui/core/macro';
import { type PriceComparison, verdictOf } from '@raildeal/protocol';
import { formatAmount } from '../ui/text/format.js';
import type { Units } from '../ui/text/units.js';

/** What this class showed about the second price, and no more. */
export function verdictInWords(comparison: PriceComparison, { money }: Units): string {
  const [one, two] = [comparison.one, comparison.two].map(
    ({ railroadProfit = 0, shipperSaving }) => railroadProfit + shipperSaving,
  );
  const [before, after] = [formatAmount(one), money(two)];
  switch (verdictOf(comparison)) {
    case 'higher':
      return t`With two prices, a pair’s gain rose from ${before} to ${after} a day`;
    case 'lower':
      return t`With two prices, a pair’s gain fell from ${before} to ${after} a day`;
    case 'unclear':
      return t`A pair’s gain went from ${before} to ${after} a day, which could be chance`;
  }
}
