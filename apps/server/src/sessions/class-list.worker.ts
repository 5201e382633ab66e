import type { ClassList, ClassListQuery } from '@raildeal/protocol';
import { readClassList } from '@raildeal/tabular';
import { serveTasks } from '../workers/serve-tasks.js';

const tasks = {
  read: (upload: [file: Uint8Array, chosen: ClassListQuery]): ClassList => readClassList(...upload),
};

export type ClassListTasks = typeof tasks;
export default serveTasks(tasks);
