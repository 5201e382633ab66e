import type { Contract, Labels, OptimalContract, Scenario } from '@raildeal/model';
import Table from 'cli-table3';

export function figure(value: number, decimals = 2): string {
  const options = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return value.toLocaleString('en-US', { ...options, signDisplay: 'negative' });
}

export const bogiesText = (bogies: number): string => `${bogies} ${bogies === 1 ? 'bogie' : 'bogies'}`;

/** The first `textColumns` are set left, and the numbers after them right. */
export function table(head: string[], rows: string[][], textColumns = 1): string {
  const drawn = new Table({
    head,
    colAligns: head.map((_, column) => (column < textColumns ? 'left' : 'right')),
    style: { head: [], border: [], compact: true },
  });
  drawn.push(...rows);
  return drawn.toString();
}

/** Prices are ungrouped and in full, so that they can be typed back in. */
export function contractText({ fee, rate }: Contract, { currency, unit }: Labels): string {
  const price = (value: number): string =>
    `${value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 17 })} ${currency ?? ''}`.trim();
  return `fee ${price(fee)} per bogie per day, rate ${price(rate)} per ${unit || 'unit'} of tank capacity`;
}

export function moneyTable({ currency, days }: Scenario, amounts: Record<string, number>): string {
  return table(
    [currency ? `Expected, in ${currency}` : 'Expected', 'Per day', `Per contract (${days} days)`],
    Object.entries(amounts).map(([label, amount]) => [label, figure(amount), figure(amount * days)]),
  );
}

export function efficiencyText({ efficiency }: OptimalContract, firstBestBogies: number): string {
  if (efficiency === null) return 'No reservation creates any joint surplus.';
  return `Efficiency: ${figure(100 * efficiency, 1)}% of the joint surplus at the first best, ${bogiesText(firstBestBogies)}.`;
}

export function printAnswer<Answer>(
  answer: Answer,
  asJson: boolean,
  describe: (answer: Answer) => string[],
): void {
  console.log(asJson ? JSON.stringify(answer, null, 2) : describe(answer).join('\n\n'));
}
