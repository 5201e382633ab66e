import { Refusal } from '@raildeal/input';

export type Tasks = Record<string, (input: never) => unknown>;

export interface Call {
  name: string;
  input: unknown;
}

export type Reply = { result: unknown } | { refusal: Pick<Refusal, 'code' | 'message' | 'field'> };

/** The worker's side of a WorkerPool. A thrown Refusal would lose its code between threads, so it is returned. */
export function serveTasks(tasks: Tasks): (call: Call) => Promise<Reply> {
  return async ({ name, input }) => {
    try {
      return { result: await tasks[name](input as never) };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { refusal: { code: error.code, message: error.message, field: error.field } };
    }
  };
}
