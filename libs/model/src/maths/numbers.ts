export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

export function sumOf<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + valueOf(item), 0);
}

export const meanOf = (values: number[]): number => sumOf(values, (value) => value) / values.length;

/** The first whole number from `low` to `high` that passes a test which never fails again, or `high` + 1. */
export function firstWhere(low: number, high: number, passes: (index: number) => boolean): number {
  let [from, to] = [low, high + 1];
  while (from < to) {
    const middle = from + Math.floor((to - from) / 2);
    if (passes(middle)) to = middle;
    else from = middle + 1;
  }
  return from;
}

/** The least double above `low`, and at most `high`, that passes a test which never fails again. */
export function thresholdOf(low: number, high: number, passes: (value: number) => boolean): number {
  let [from, to] = [low, high];
  for (let middle = (from + to) / 2; middle > from && middle < to; middle = (from + to) / 2) {
    if (passes(middle)) to = middle;
    else from = middle;
  }
  return to;
}

/** `count` evenly spaced values, both ends included. */
export function evenlySpaced(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) =>
    index === count - 1 ? to : from + ((to - from) * index) / (count - 1),
  );
}

/** Drops the noise that binary arithmetic leaves in a decimal: 0.30000000000000004 becomes 0.3. */
export function tidy(value: number): number {
  return Number(value.toPrecision(14));
}

export function powerOfTenUpTo(value: number): number {
  return Number(`1e${tidy(value).toExponential().split('e')[1]}`);
}
