export interface Line {
  value: number;
  /** Its row has a word such as "Total" or "Average". */
  labelled: boolean;
  /** Undefined in a table without dates. */
  dated?: boolean;
}

/** Totals are often sums of figures that were rounded for display. */
const ROUNDING = 0.002;
const EXACT = 1e-9;

class Run {
  sum = 0;
  positives = 0;
  largest = 0;

  add(value: number): void {
    this.sum += value;
    this.positives += Number(value > 0);
    this.largest = Math.max(this.largest, value);
  }

  addsUpTo(value: number, tolerance: number, least: number): boolean {
    return this.positives >= least && Math.abs(this.sum - value) <= tolerance * Math.abs(value);
  }
}

/**
 * A date marks a real day, even for a customer called Total, unless the figure is a sum too. With no date column
 * and no label, small whole numbers add up by chance, so a sum must also dwarf its terms.
 */
function isTotal({ value, labelled, dated }: Line, runs: Run[], atEdge: boolean): boolean {
  if (dated) return labelled && runs.some((run) => run.addsUpTo(value, EXACT, 2));
  if (labelled) return true;
  if (dated === false)
    return runs.some((run) => run.addsUpTo(value, ROUNDING, 3) || run.addsUpTo(value, EXACT, 2));
  if (!atEdge && value < 100) return false;
  return runs.some((run) => run.addsUpTo(value, atEdge ? ROUNDING : EXACT, 4) && value > 3 * run.largest);
}

/** The lines that sum or summarise others: subtotals, and a grand total at the top or bottom. */
export function totalsAmong<Item extends Line>(lines: Item[]): Set<Item> {
  const totals = new Set<Item>();
  // A word on most rows is a name, not a mark of totals.
  const labelsCount = lines.filter(({ labelled }) => labelled).length <= Math.max(8, lines.length / 2);
  const asLine = (line: Line): Line => (labelsCount ? line : { ...line, labelled: false });
  const [all, belowFirst] = [new Run(), new Run()];
  let section = new Run();
  lines.forEach((line, at) => {
    const followsTotal = line.dated === false && totals.has(lines[at - 1]);
    if (followsTotal || isTotal(asLine(line), [section, all], at === lines.length - 1)) {
      totals.add(line);
      section = new Run();
    } else for (const run of at === 0 ? [section, all] : [section, all, belowFirst]) run.add(line.value);
  });
  if (lines.length > 0 && isTotal(asLine(lines[0]), [belowFirst], true)) totals.add(lines[0]);
  return totals;
}
