import type { FilePreview, FitAnswer, FitQuery } from '@raildeal/protocol';
import { fitFile, previewHistory, sampleHistoryCsv } from '@raildeal/tabular';
import { serveTasks } from '../workers/serve-tasks.js';

type Upload = [file: Uint8Array, options: FitQuery];

const tasks = {
  /** Encoded here, since a long history's answer runs to megabytes. */
  fit: (upload: Upload): Uint8Array =>
    new TextEncoder().encode(JSON.stringify(fitFile(...upload) satisfies FitAnswer)),
  preview: (upload: Upload): FilePreview => previewHistory(...upload),
  sample: sampleHistoryCsv,
};

export type FitTasks = typeof tasks;
export default serveTasks(tasks);
