import { Refusal } from '@raildeal/input';

export const invalidToken = (): Refusal =>
  new Refusal(
    'unauthorized',
    'This key or link is not valid. It may have been replaced, or its session or study deleted.',
  );
