import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { parse } from '@raildeal/input';
import type * as z from 'zod';
import { WorkerPool } from '../workers/worker-pool.js';
import type { CheckingTasks } from './checking.worker.js';
import { LongJson, PROTOCOL_PARTS, readJson } from './json-body.js';

/** Checks `@Body({ schema })` and `@Query({ schema })`, wording refusals as the library and the command do. */
export class SchemaPipe implements PipeTransform {
  private readonly pool = new WorkerPool<CheckingTasks>(new URL('./checking.worker.js', import.meta.url));

  transform(value: unknown, metadata: ArgumentMetadata): unknown {
    const { schema } = metadata;
    if (value instanceof LongJson) {
      const place = PROTOCOL_PARTS.indexOf(schema);
      return place < 0
        ? this.transform(readJson(value.text), metadata)
        : this.pool.run('check', { schema: place, text: value.text });
    }
    return schema && !Buffer.isBuffer(value) ? parse(schema as z.ZodType, value) : value;
  }

  onApplicationShutdown(): Promise<void> {
    return this.pool.onApplicationShutdown();
  }
}
