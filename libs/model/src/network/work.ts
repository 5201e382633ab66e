/** Counts a search's arithmetic, in steps of about 10 ns. Limits by count give the same answer on every machine. */
export interface Work {
  steps: number;
}

export interface Watch {
  /** Told the share of the work that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
  /** Aborting it rejects the calculation with the signal's reason. */
  signal?: AbortSignal;
}

/** Reports progress, and gives whoever holds the signal a turn in which to abort. */
export async function report({ onProgress, signal }: Watch, share: number): Promise<void> {
  onProgress?.(Math.min(1, share));
  if (!signal) return;
  await new Promise((resolve) => setTimeout(resolve));
  signal.throwIfAborted();
}

/** The watch over one part of some work, which runs `from` one share of it `to` another. */
export function partOf({ onProgress, signal }: Watch, from: number, to: number): Watch {
  return { signal, onProgress: (share) => onProgress?.(from + share * (to - from)) };
}

/** A search's allowance of work. */
export class Allowance {
  private readonly start: number;
  private reported = 0;

  constructor(
    private readonly work: Work,
    private readonly steps: number,
    private readonly watch: Watch,
  ) {
    this.start = work.steps;
  }

  get share(): number {
    return (this.work.steps - this.start) / this.steps;
  }

  /** Whether less than `share` of it is spent. */
  async lasts(share = 1): Promise<boolean> {
    if (this.share > this.reported + 0.004) await report(this.watch, (this.reported = this.share));
    return this.share < share;
  }
}
