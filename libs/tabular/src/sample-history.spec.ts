import { fitFile, sampleHistoryCsv } from './index.js';

it('ships a labelled sample year with a weekday pattern', () => {
  expect(Buffer.from(sampleHistoryCsv()).toString()).toMatch(/^\ufeffSynthetic/);
  expect(fitFile(sampleHistoryCsv())).toMatchObject({
    observations: 365,
    unit: 'L',
    warnings: [],
    patterns: [{ kind: 'weekday' }],
  });
});
