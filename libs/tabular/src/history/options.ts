import type { Period } from '@raildeal/model';
import type { DateOrder } from '../cells/parse-date.js';
import type { DecimalMark } from '../cells/parse-number.js';

export interface ReadOptions {
  /** A heading in any case, a number from 1, or a spreadsheet's letters. */
  column?: string;
  /** A name in any case, or a number from 1. */
  sheet?: string;
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  encoding?: string;
  sumByDate?: boolean;
  /** How long a time each row covers. */
  period?: Period;
  /** What a row for a longer period than a day holds. */
  periodValue?: 'total' | 'daily';
  /** A day's standard deviation, as a share of its period's average. */
  spread?: number;
  /** Each is "Heading:value", or "Heading:*" for all. */
  where?: string[];
  missing?: 'zero' | 'skip';
  duplicates?: 'drop' | 'keep';
  /** The volumes are a running total. */
  cumulative?: boolean;
  /** What the numbers are multiplied by, in place of what the file says. */
  scale?: number;
  /** The volumes count wagons. */
  wholeLoads?: boolean;
  /** ISO dates, both included. */
  from?: string;
  to?: string;
  /** Rows of the file. */
  exclude?: number[];
}
