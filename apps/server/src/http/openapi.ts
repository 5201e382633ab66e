import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { SOCKET_EVENTS } from '../play/play.gateway.js';

/** Serves the API's description at /docs, and as JSON at /docs-json. It is built on first use. */
export function serveOpenApi(app: INestApplication): void {
  const outline = new DocumentBuilder()
    .setTitle('Raildeal')
    .setDescription('Send the host key, or a player or link token, as a bearer token. Money is per day.')
    .setVersion('1')
    .addBearerAuth({ type: 'http', bearerFormat: 'opaque' })
    .addExtension('x-socket-events', SOCKET_EVENTS)
    .build();
  SwaggerModule.setup('docs', app, () => SwaggerModule.createDocument(app, outline), {
    customSiteTitle: 'Raildeal API',
    raw: ['json'],
    // Swagger UI would otherwise send the document to an outside validator.
    swaggerOptions: { validatorUrl: null },
  });
}
