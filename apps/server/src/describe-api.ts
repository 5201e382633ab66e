// The last step of building the server: describes its routes, without starting it.
import 'reflect-metadata';
import { writeFileSync } from 'node:fs';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { AppModule } from './app.module.js';
import { API_PREFIX, OPENAPI_FILE } from './http/openapi.js';
import { SOCKET_EVENTS } from './play/play.gateway.js';
import type { Settings } from './settings.js';
import type { Database } from './storage/database.js';

const app = await NestFactory.create(AppModule.over({} as Database, {} as Settings), {
  preview: true,
  logger: ['error'],
});
app.setGlobalPrefix(API_PREFIX);
const outline = new DocumentBuilder()
  .setTitle('Raildeal')
  .setDescription('Send the host key, or a player or link token, as a bearer token. Money is per day.')
  .setVersion('1')
  .addBearerAuth({ type: 'http', bearerFormat: 'opaque' })
  .addExtension('x-socket-events', SOCKET_EVENTS)
  .build();
writeFileSync(OPENAPI_FILE, `${JSON.stringify(SwaggerModule.createDocument(app, outline), null, 1)}\n`);
