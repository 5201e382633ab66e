import { type Plan, planSession } from '@raildeal/game';
import type { SessionRequest } from '@raildeal/protocol';
import { serveTasks } from '../workers/serve-tasks.js';

const tasks = {
  plan: ({ request, seed }: { request: SessionRequest; seed: string }): Plan => planSession(request, seed),
};

export type PlanningTasks = typeof tasks;
export default serveTasks(tasks);
