import { createRandom, standardNormal } from '@raildeal/model';
import { writeCsv } from './write-csv.js';

/** From Sunday. */
const WEEKDAY_FACTORS = [0.6, 1.15, 1.1, 1.05, 1.1, 1.2, 0.8];

/** A made-up year of diesel volumes with quiet weekends, the same every time. Its title row says it is synthetic. */
export function sampleHistoryCsv(): Uint8Array {
  const random = createRandom('sample history');
  const days = Array.from({ length: 365 }, (_, index) => {
    const date = new Date(Date.UTC(2025, 0, 1 + index));
    const litres = 360_000 * WEEKDAY_FACTORS[date.getUTCDay()] * Math.exp(0.38 * standardNormal(random));
    return [date.toISOString().slice(0, 10), Math.round(litres)];
  });
  return writeCsv({
    name: 'Sample',
    columns: ['Synthetic data: a made-up year of daily diesel volumes', ''],
    rows: [['Date', 'Volume (litres)'], ...days],
  });
}
