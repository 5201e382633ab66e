import { summaryOf } from './fault-summary.js';

test.each([
  ['stages.0.rounds', 'Stage 1: rounds'],
  ['stages.9.rate.max', 'Stage 10: highest rate'],
  ['scenario.tankCapacity', 'Scenario: tank capacity'],
  ['scenario.demand.components.1.weight', 'Scenario: demand component 2 weight'],
  ['turnSeconds', 'Turn clock'],
])('%s is named in words', (field, words) => {
  expect(summaryOf({ field, message: `${field} must be at most 0.49.` })).toBe(
    `${words} must be at most 0.49.`,
  );
});

test('a message that names no field is kept', () => {
  expect(summaryOf({ message: 'The server cannot be reached.' })).toBe('The server cannot be reached.');
});
