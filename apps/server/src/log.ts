import { pino, destination } from 'pino';

/** One JSON object a line, on standard error. */
export const log = pino(
  {
    level: 'warn',
    // A failed query carries its parameters, which are users' data, so only these fields are kept.
    serializers: { err: ({ name, message, stack }: Error) => ({ name, message, stack }) },
  },
  destination(2),
);
