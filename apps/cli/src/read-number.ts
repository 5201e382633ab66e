import { toDigits } from '@raildeal/protocol';
import { InvalidArgumentError } from 'commander';

/** A comma is a decimal mark, unless it could as well be grouping thousands. */
export function price(typed: string): number {
  const text = typed.trim();
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    throw new InvalidArgumentError(
      `It could mean ${text.replace(',', '')} or ${text.replace(',', '.')}: write one of those.`,
    );
  }
  if (!/^\+?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i.test(text)) {
    throw new InvalidArgumentError(
      'It must be a number from 0 up with no thousands separator, such as 1000, 0.3169 or 0,3169.',
    );
  }
  return Number(text.replace(',', '.'));
}

/** 0.02 or 2%. */
export function share(typed: string): number {
  const text = typed.trim();
  if (text.endsWith('%')) return toDigits(price(text.slice(0, -1)) / 100, 15);
  if (price(text) >= 1)
    throw new InvalidArgumentError(`It must be a share under 1. For a percentage, write ${text}%.`);
  return price(text);
}
