/** A long calculation that yields the share done. A caller cancels it by asking for no more. */
export type Progress<Result> = Generator<number, Result, void>;

export function runToEnd<Result>(progress: Progress<Result>): Result {
  for (;;) {
    const step = progress.next();
    if (step.done) return step.value;
  }
}

/** One of `count` equal parts of a longer calculation, numbered from 0. */
export function* partOf<Result>(part: Progress<Result>, index: number, count: number): Progress<Result> {
  for (let step = part.next(); ; step = part.next()) {
    if (step.done) return step.value;
    yield (index + step.value) / count;
  }
}
