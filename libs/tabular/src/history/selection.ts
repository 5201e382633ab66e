import { Refusal } from '@raildeal/input';
import { namesCategory, namesSummary, namesWhole } from '../cells/vocabulary.js';
import type { GridRow } from '../grid/grid.js';
import { categoriesOf, type Category, type Pick, picksOf, waybillsOf } from './categories.js';
import type { Column } from './columns.js';
import type { Findings } from './findings.js';
import { askWhere, divides, groupOf, separates } from './groups.js';
import { listed, quoted } from './messages.js';
import type { ReadOptions } from './options.js';
import { subtotalsOf } from './subtotals.js';
import type { Table } from './table.js';
import type { Timeline } from './timeline.js';
import type { Volume } from './volumes.js';

/** Which of the things in a table the history is of. */
export class Selection {
  readonly picks: Pick[];
  readonly waybills?: Column;
  private readonly categories: Category[];
  private readonly totals = new Map<Category, Set<string>>();

  constructor(
    private readonly table: Table,
    column: Column,
    timeline: Timeline,
    private readonly options: ReadOptions,
    private readonly findings: Findings,
  ) {
    this.picks = picksOf(options.where ?? [], table, timeline);
    this.waybills = waybillsOf(table, column, timeline);
    this.categories = categoriesOf(table, column, timeline)
      .filter((category) => category.column !== this.waybills)
      .map((category) => this.pickOf(category) ?? category);
  }

  /** Several values of a column were picked, so a date's rows are parts of one demand. */
  get joins(): boolean {
    return this.picks.some(({ values }) => values?.size !== 1);
  }

  /** Such as "North and South". */
  get subject(): string {
    return this.picks
      .flatMap(({ column, values }) =>
        values ? `${column.kind === 'text' ? '' : `${column.name} `}${listed([...values], String)}` : [],
      )
      .join(', ');
  }

  keeps = (row: GridRow): boolean =>
    this.picks.every(({ values, valueOf }) => values?.has(valueOf(row)) ?? true);

  /** Asked for by name, and so no total to leave out, even if it is called one. */
  names = (row: GridRow): boolean =>
    this.picks.some(({ values, valueOf }) => values?.has(valueOf(row)) && namesSummary(valueOf(row)));

  /** The rows picked, each with its series, after the values that add up others were looked for among them all. */
  picked(all: Volume[]): Volume[] {
    const keys = this.categories.filter((category) => separates(all, category));
    for (const category of keys) this.totals.set(category, subtotalsOf(all, category));
    const kept = all.filter(({ source }) => this.keeps(source));
    if (kept.length === 0 && all.length > 0)
      throw new Refusal(
        'invalid',
        `No row with a volume matches ${listed(this.options.where ?? [], quoted)}.`,
        'where',
      );
    for (const { column, values } of this.picks) {
      const which = values
        ? `Only the rows of ${listed([...values], quoted)} in`
        : 'The rows of every value in';
      this.findings.notes.push(`${which} column ${quoted(column.name)} were used.`);
    }
    for (const volume of kept) volume.series = keys.map(({ valueOf }) => valueOf(volume.source)).join('\n');
    return this.withoutExcluded(kept);
  }

  /** The rows without totals, once no column is left that holds several things. */
  settled(volumes: Volume[]): Volume[] {
    const isTotal = (volume: Volume, except?: Category): boolean =>
      doubled.some(
        ([category, totals]) => category !== except && totals.has(category.valueOf(volume.source)),
      );
    // A total stays where it alone was picked.
    const doubled = [...this.totals].filter(
      ([{ valueOf }, totals]) =>
        totals.size > 0 && volumes.some(({ source }) => !totals.has(valueOf(source))),
    );
    const parts = this.findings.without(volumes, 'total', isTotal);
    const listing = this.categories.map((category) => {
      const rows = volumes.filter((volume) => !isTotal(volume, category));
      return { category, group: groupOf(rows, category, this.totals.get(category)) };
    });
    const sorting = {
      picks: this.picks,
      sumByDate: this.options.sumByDate,
      hasWaybills: this.waybills !== undefined,
    };
    // A column that only marks reversals divides nothing.
    const loads = parts.filter(({ value }) => value >= 0);
    const open = listing.find(
      ({ category, group }) =>
        group.values.length > 1 && !this.pickOf(category) && divides(loads, category, sorting),
    );
    const shown = listing.filter(
      (each) =>
        each === open ||
        (each.group.values.length > 1 &&
          (namesCategory(each.group.column) || each.group.values.length <= parts.length / 2)),
    );
    this.findings.groups = shown.map(({ group }) => group);
    if (open) throw askWhere(open.group, parts);
    for (const { category, group } of shown) {
      if (!this.totals.has(category)) continue;
      const added = group.values.filter(({ total }) => !total).map(({ value }) => value);
      const suspects = added.filter((value) => namesSummary(value) || namesWhole(value));
      if (this.options.sumByDate || this.joins)
        this.findings.notes.push(
          `Added together from column ${quoted(group.column)}: ${listed(added, quoted)}.`,
        );
      if (suspects.length > 0)
        this.findings.warnings.push(
          `Counted, though named like a total, since the other rows do not add up to it: ${listed(suspects, quoted)}.`,
        );
    }
    return parts;
  }

  private pickOf({ column }: Category): Pick | undefined {
    return this.picks.find((pick) => pick.column === column);
  }

  private withoutExcluded(volumes: Volume[]): Volume[] {
    const excluded = new Set(this.options.exclude);
    const last = this.table.rows.reduce((most, { number }) => Math.max(most, number), 0);
    const beyond = [...excluded].find((row) => row > last);
    if (beyond)
      throw new Refusal(
        'invalid',
        `There is no row ${beyond} to strike out: the last is row ${last}.`,
        'exclude',
      );
    const kept = this.findings.without(volumes, 'excluded', ({ row }) => excluded.has(row));
    if (kept.length === 0 && volumes.length > 0)
      throw new Refusal('invalid', 'Every row with a volume was struck out.', 'exclude');
    return kept;
  }
}
