import '../../no-eval.js';
import type { Refusal } from '@raildeal/input';
import { ANALYSES, type AnalysisName, type Report } from './analyses.js';

const REPORT_MILLISECONDS = 100;

const report = (message: Report): void => postMessage(message);

function runSteps(steps: Generator<number, unknown>): unknown {
  let reportedAt = performance.now();
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    if (performance.now() - reportedAt < REPORT_MILLISECONDS) continue;
    report({ progress: step.value });
    reportedAt = performance.now();
  }
}

addEventListener('message', ({ data }: MessageEvent<{ name: AnalysisName; inputs: unknown[] }>) => {
  try {
    const result: unknown = Reflect.apply(ANALYSES[data.name], undefined, data.inputs);
    const isStepped = 'next' in Object(result);
    report({ answer: isStepped ? runSteps(result as Generator<number>) : result });
  } catch (error) {
    const { message, field } = error as Refusal;
    report({ error: { message, field } });
  }
});
