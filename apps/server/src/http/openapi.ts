import { readFileSync } from 'node:fs';
import type { INestApplication } from '@nestjs/common';
import { type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';

export const API_PREFIX = 'api/v1';

/** Written by the build. Describing the API takes a good part of a second, which no class should wait for. */
export const OPENAPI_FILE = new URL('../../../../openapi.json', import.meta.url);

/** Serves the API's description at /docs, and as JSON at /docs-json. */
export function serveOpenApi(app: INestApplication, path: string): void {
  const description = JSON.parse(readFileSync(OPENAPI_FILE, 'utf8')) as OpenAPIObject;
  if (path) description.servers = [{ url: path }];
  SwaggerModule.setup('docs', app, description, {
    customSiteTitle: 'Raildeal API',
    raw: ['json'],
    // Swagger UI would otherwise send the document to an outside validator.
    swaggerOptions: { validatorUrl: null },
  });
}
