/** A long calculation that yields the share done. A caller cancels it by asking for no more. */
export type Progress<Result> = Generator<number, Result, void>;

export function runToEnd<Result>(progress: Progress<Result>): Result {
  for (;;) {
    const step = progress.next();
    if (step.done) return step.value;
  }
}
