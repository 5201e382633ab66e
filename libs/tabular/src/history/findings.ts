import type { Group } from './groups.js';
import { aboutRows, type OpenQuestion, type RowMention, shown } from './messages.js';

const REASONS = {
  names: 'Left out, as the header',
  preamble: 'Left out, as above the header',
  header: 'Left out, as a repeat of the header',
  note: 'Left out, as a note or heading',
  total: 'Left out, as a total or summary',
  empty: 'Left out, with no volume (write 0 for a day without demand)',
  text: 'Left out, as not a number',
  negative: 'Left out, as demand cannot be negative',
  opening: 'Left out, as where a running total starts from',
  copy: 'Left out, as exact copies of earlier rows',
  excluded: 'Struck out',
};
/** These were asked for, so they are told as choices and not as warnings. */
const CHOSEN = ['copy', 'excluded'];

export interface SkippedRow {
  row: number;
  reason: keyof typeof REASONS;
  text: string;
}

/** What is learnt on the way through a file. It outlives a question that stops the reading. */
export class Findings {
  readonly warnings: string[] = [];
  /** What was chosen, by an option or by the file's own words. */
  readonly notes: string[] = [];
  /** Questions that have a default answer, and so stop nothing. */
  readonly doubts: OpenQuestion[] = [];
  groups: Group[] = [];
  private readonly skips: (RowMention & Pick<SkippedRow, 'reason'>)[] = [];

  skip(reason: SkippedRow['reason'], { row, cell }: RowMention): void {
    this.skips.push({ reason, row, cell });
  }

  /** The items that do not fail a test. Those that do are skipped. */
  without<Item extends RowMention>(
    items: Item[],
    reason: SkippedRow['reason'],
    fails: (item: Item) => boolean,
  ): Item[] {
    return items.filter((item) => {
      if (!fails(item)) return true;
      this.skip(reason, item);
      return false;
    });
  }

  doubt(question: OpenQuestion): void {
    this.doubts.push(question);
    this.warnings.push(question.message);
  }

  skipped(): SkippedRow[] {
    return this.skips
      .sort((a, b) => a.row - b.row)
      .map(({ row, reason, cell }) => ({ row, reason, text: shown(cell) }));
  }

  /** A sentence for each reason to skip rows: of those that were `chosen`, or of the rest. */
  aboutSkips(chosen: boolean): string[] {
    const skips = this.skips.toSorted((a, b) => a.row - b.row);
    return Object.entries(REASONS)
      .filter(([reason]) => CHOSEN.includes(reason) === chosen)
      .flatMap(([reason, finding]) =>
        aboutRows(
          finding,
          skips.filter((skip) => skip.reason === reason),
        ),
      );
  }
}
