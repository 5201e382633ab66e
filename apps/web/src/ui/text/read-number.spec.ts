import fc from 'fast-check';
import { readNumber, spellNumber } from './read-number.js';

describe.each(['.', ','])('for a reader whose decimal mark is "%s"', (mark) => {
  test.each([
    ['0,3169', 0.3169],
    ['0.3169', 0.3169],
    ['0,316', 0.316],
    [',5', 0.5],
    ['12.', 12],
    ['1,234.56', 1234.56],
    ['1.234,56', 1234.56],
    ['1,234,567', 1234567],
    ['1,23,456', 123456],
    [' 1 000 000,5 ', 1000000.5],
    ['1’000', 1000],
    ['−3', -3],
    ['1e-7', 1e-7],
    ['๑๖', 16],
    ['٠٫٥', 0.5],
    ['１６', 16],
  ])('%s is %d', (text, value) => {
    expect(readNumber(text, mark)).toEqual({ value, ambiguous: false });
  });

  test.each(['', 'abc', '1,2,3', '1..2', '1 2', '0x10', 'Infinity', '1e999', '12 THB', '1,234,5'])(
    '"%s" is not a number',
    (text) => expect(readNumber(text, mark).value).toBeNaN(),
  );

  test('what a field shows reads back as itself', () => {
    const prices = fc.tuple(fc.nat(), fc.nat(10)).map(([digits, places]) => digits / 10 ** places);
    fc.assert(
      fc.property(prices, (price) => readNumber(spellNumber(price, mark), mark).value === price),
      { seed: 1 },
    );
  });
});

test('1,000 follows the reader’s locale and is flagged', () => {
  expect(readNumber('1,000', '.')).toEqual({ value: 1000, ambiguous: true });
  expect(readNumber('1,000', ',')).toEqual({ value: 1, ambiguous: true });
  expect(readNumber('1.000', ',')).toEqual({ value: 1000, ambiguous: true });
});
