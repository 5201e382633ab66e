import { createRandom, standardNormal } from '@raildeal/model';
import { verdictOf } from '@raildeal/protocol';
import { measuredPull, pullToCentre } from './findings.js';

const deals = (...pairs) => pairs.map(([bestResponse, bogies]) => ({ bestResponse, bogies }));

test('exact shippers show no pull', () => {
  expect(pullToCentre(deals([18, 18], [6, 6]), 12)).toBe(0);
});

test('shippers who stop half way to mean demand, from either side, show a pull of one half', () => {
  expect(pullToCentre(deals([18, 15], [6, 9]), 12)).toBe(0.5);
});

test('shippers who overshoot away from mean demand show a negative pull', () => {
  expect(pullToCentre(deals([16, 17]), 12)).toBe(-0.25);
});

test('there is no pull to measure where the best response is mean demand', () => {
  expect(pullToCentre(deals([12, 15]), 11.8)).toBeUndefined();
});

/** How many of 200 classes of 12 shippers, each with a lean of their own, are said to show a pull. */
function claims(pull) {
  const random = createRandom('classes', pull);
  const classOf = () =>
    Array.from({ length: 12 }, () => 2 * standardNormal(random)).flatMap((lean, shipper) =>
      [6, 7, 9].map((bestResponse) => ({
        shipper,
        bestResponse,
        bogies: bestResponse + pull * (12 - bestResponse) + lean + standardNormal(random),
      })),
    );
  return Array.from({ length: 200 }, classOf).filter(
    (deals) => verdictOf(measuredPull(deals, 12)) === 'higher',
  ).length;
}

test('noise alone is seldom called a pull, and a real pull usually is', () => {
  expect(claims(0)).toBeLessThanOrEqual(10);
  expect(claims(0.6)).toBeGreaterThan(180);
});

test('two shippers are too few to show a pull', () => {
  const pair = deals([18, 15], [6, 9]).map((deal, shipper) => ({ ...deal, shipper }));
  expect(measuredPull(pair, 12)).toEqual({ value: 0.5, margin: null });
});
