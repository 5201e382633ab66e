import { Refusal } from '@raildeal/input';
import { type GridCell, textOf } from '../grid/grid.js';

const MAX_NAMED = 12;
const MAX_QUOTED_LENGTH = 40;

export interface Choice {
  value: string;
  label: string;
}

export interface OpenQuestion {
  field:
    | 'sheet'
    | 'column'
    | 'decimal'
    | 'dateOrder'
    | 'period'
    | 'periodValue'
    | 'where'
    | 'duplicates'
    | 'cumulative'
    | 'sumByDate'
    | 'missing';
  message: string;
  choices: Choice[];
}

/** A file that can be read in more than one way. Setting the option `field` to a choice's value settles it. */
export class Question extends Refusal {
  constructor(
    override readonly field: OpenQuestion['field'],
    message: string,
    readonly choices: Choice[],
  ) {
    super('ambiguous', message, field);
  }

  get open(): OpenQuestion {
    return { field: this.field, message: this.message, choices: this.choices };
  }
}

/** A cell on one short line, with nothing that a terminal would act on. */
export function shown(cell: GridCell, length = MAX_QUOTED_LENGTH): string {
  const text = textOf(cell);
  const start = text
    .slice(0, length)
    .replace(/[\s\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]+/gu, ' ')
    .trim();
  return text.length > length ? `${start}…` : start;
}

export const quoted = (cell: GridCell): string => `"${shown(cell)}"`;

/** Three digits of a small amount, tenths of a middling one, and whole units of a large one. */
export const amount = (value: number): string =>
  value.toLocaleString(
    'en-US',
    Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: value < 1e4 ? 1 : 0 },
  );

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${amount(count)} ${count === 1 ? one : many}`;

/** "a, b and c", cut short where there are many. */
export function listed<Item>(items: Item[], name: (item: Item) => string, conjunction = 'and'): string {
  const names = items.slice(0, MAX_NAMED).map(name);
  if (items.length > MAX_NAMED) names.push(`${(items.length - MAX_NAMED).toLocaleString('en-US')} more`);
  return names.length < 2
    ? names.join('')
    : `${names.slice(0, -1).join(', ')} ${conjunction} ${names.at(-1)}`;
}

export interface RowMention {
  row: number;
  cell?: GridCell;
}

export const namedRow = ({ row, cell }: RowMention): string =>
  cell === undefined ? `row ${row}` : `row ${row} (${quoted(cell)})`;

/** One warning that names the rows, or none where there are no rows. */
export function aboutRows(finding: string, rows: RowMention[]): string[] {
  return rows.length === 0 ? [] : [`${finding}: ${listed(rows, namedRow)}.`];
}
