import { parse } from '@raildeal/input';
import type * as z from 'zod';
import { serveTasks } from '../workers/serve-tasks.js';
import { PROTOCOL_PARTS, readJson } from './json-body.js';

const tasks = {
  check: ({ schema, text }: { schema: number; text: string }): unknown =>
    parse(PROTOCOL_PARTS[schema] as z.ZodType, readJson(text)),
};

export type CheckingTasks = typeof tasks;
export default serveTasks(tasks);
