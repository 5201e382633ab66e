import { pullToCentre } from './findings.js';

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
