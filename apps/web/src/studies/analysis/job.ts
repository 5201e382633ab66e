import type { AnalysisName, Report } from './analyses.js';

/** Work younger than this is left to finish when its inputs change, since a new worker takes as long to start. */
const PATIENCE_MILLISECONDS = 400;
/** The least time between two runs, which leaves the processor to the slider that is asking for them. */
const PACE_MILLISECONDS = 120;
const SPARE_WORKERS = 6;
const spares: Worker[] = [];

export interface JobState {
  /** What `answer` or `error` is the result of. */
  inputs?: unknown[];
  answer?: unknown;
  error?: { message: string; field?: string };
  progress?: number;
  /** The inputs on which the user gave up. */
  cancelled?: unknown[];
}

export const areSame = (a: unknown[] | undefined, b: unknown[]): boolean =>
  a?.length === b.length && a.every((input, index) => Object.is(input, b[index]));

/** Keeps one analysis up with its latest inputs, in a Web Worker. */
export class Job {
  private state: JobState = {};
  private wanted?: unknown[];
  private running?: Worker;
  private startedAt = 0;
  private timer?: number;

  constructor(
    private readonly name: AnalysisName,
    private readonly onChange: (state: JobState) => void,
  ) {}

  ask(inputs: unknown[]): void {
    if (areSame(this.wanted, inputs)) return;
    this.wanted = inputs;
    if (!this.running) return this.startInTurn();
    clearTimeout(this.timer);
    const left = this.startedAt + PATIENCE_MILLISECONDS - performance.now();
    // A slider in motion puts the restart off, or a busy machine would only ever be starting workers.
    this.timer = window.setTimeout(() => this.start(), Math.max(left, PATIENCE_MILLISECONDS / 2));
  }

  /** Runs the latest inputs afresh. */
  start(): void {
    const inputs = this.wanted;
    if (!inputs) return;
    this.stop();
    const worker =
      spares.pop() ?? new Worker(new URL('./analysis.worker.ts', import.meta.url), { type: 'module' });
    this.running = worker;
    this.startedAt = performance.now();
    worker.onmessage = ({ data }: MessageEvent<Report>) => this.hear(data, inputs);
    worker.onerror = () => {
      this.stop();
      this.show({
        inputs: this.wanted,
        error: { message: 'The calculation could not start. Check your connection.' },
      });
    };
    worker.postMessage({ name: this.name, inputs });
    if (this.state.cancelled || this.state.progress)
      this.show({ ...this.state, cancelled: undefined, progress: undefined });
  }

  cancel(): void {
    this.stop();
    this.show({ cancelled: this.wanted });
  }

  close(): void {
    this.stop();
    this.wanted = undefined;
  }

  private startInTurn(): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(
      () => this.start(),
      this.startedAt + PACE_MILLISECONDS - performance.now(),
    );
  }

  private stop(): void {
    clearTimeout(this.timer);
    if (!this.running) return;
    this.running.onmessage = null;
    this.running.terminate();
    this.running = undefined;
  }

  private hear(report: Report, inputs: unknown[]): void {
    if ('progress' in report) return this.show({ ...this.state, ...report });
    if (this.running && spares.length < SPARE_WORKERS) {
      spares.push(this.running);
      this.running = undefined;
    }
    this.stop();
    this.show({ inputs, ...report });
    if (!areSame(this.wanted, inputs)) this.startInTurn();
  }

  private show(state: JobState): void {
    this.state = state;
    this.onChange(state);
  }
}
