// The server knows this file by its name, and lets it alone run WebAssembly.
import '../../no-eval.js';
import { type CalculationName, CALCULATIONS, type Question, type Report } from './calculations.js';

const report = (message: Report<CalculationName>): void => postMessage(message);

addEventListener('message', ({ data }: MessageEvent<{ name: CalculationName; question: Question }>) => {
  CALCULATIONS[data.name](data.question, { onProgress: (progress) => report({ progress }) }).then(
    (answer) => report({ answer }),
    (error: Error) => report({ error: error.message }),
  );
});
