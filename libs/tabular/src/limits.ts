import { Refusal } from '@raildeal/input';
import { MODEL_LIMITS } from '@raildeal/model';

export const FILE_LIMITS = {
  bytes: 10 * 2 ** 20,
  /** Of an xlsx file, counted as it is inflated. */
  unpackedBytes: 64 * 2 ** 20,
  sheets: 100,
  /** Rows that hold something, over all sheets. */
  rows: 200_000,
  columns: 1_000,
  cells: 2_000_000,
  observations: MODEL_LIMITS.empiricalValues,
} as const;

export function tooLarge(limit: keyof typeof FILE_LIMITS): Refusal {
  const megabytes = `${FILE_LIMITS[limit] / 2 ** 20} MB`;
  const excess =
    limit === 'bytes' || limit === 'unpackedBytes'
      ? `${limit === 'bytes' ? 'is larger than' : 'unpacks to more than'} ${megabytes}`
      : `has more than ${FILE_LIMITS[limit].toLocaleString('en-US')} ${limit}`;
  const advice =
    limit === 'observations'
      ? 'Use a shorter period, or set sumByDate to add up the rows of each date.'
      : 'Save just the dates and volumes in a new file.';
  return new Refusal('too-large', `The file ${excess}. ${advice}`);
}
