import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { parse } from '@raildeal/input';
import type * as z from 'zod';

/** Checks `@Body({ schema })` and `@Query({ schema })`, wording refusals as the library and the command do. */
export class SchemaPipe implements PipeTransform {
  transform(value: unknown, { schema }: ArgumentMetadata): unknown {
    return schema && !Buffer.isBuffer(value) ? parse(schema as z.ZodType, value) : value;
  }
}
