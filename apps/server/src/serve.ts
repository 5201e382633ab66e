import 'reflect-metadata';
import { once } from 'node:events';
import type { AddressInfo, Socket } from 'node:net';
import type { LoggerService } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { Refusal } from '@raildeal/input';
import { HostKeyService } from './access/host-key.service.js';
import { AppModule } from './app.module.js';
import { useMiddleware } from './http/middleware.js';
import { API_PREFIX, serveOpenApi } from './http/openapi.js';
import { pathOf } from './http/pages.js';
import { RefusalFilter } from './http/refusal.filter.js';
import { SERVER_LIMITS } from './limits.js';
import { log } from './log.js';
import { keepMemorySmall } from './memory.js';
import { LeanIoAdapter } from './play/lean-io.adapter.js';
import { localOrigin, reachOf } from './reach.js';
import type { Settings } from './settings.js';
import { describeStorage, openDatabase } from './storage/open-database.js';

export interface RunningServer {
  origin: string;
  /** Where students can reach it; none on loopback. */
  addresses: string[];
  storage: string;
  /** The host key, on the start that made it. */
  newHostKey?: string;
  /** Saves and acknowledges the moves under way, then closes. */
  stop: () => Promise<void>;
}

/** A whole class connects in the same second. */
const BACKLOG = 4_096;
/** Longer than a proxy keeps an idle connection, so that it never reuses one just as this server closes it. */
const KEEP_ALIVE_MILLISECONDS = 75_000;
/** A connection on which nothing moves for longer than any calculation may take has stopped reading its answer. */
const SILENT_MILLISECONDS = (SERVER_LIMITS.workSeconds + 30) * 1000;
const DRAIN_MILLISECONDS = 3_000;

const nestLog: LoggerService = {
  log: (message: unknown) => log.debug(String(message)),
  warn: (message: unknown) => log.warn(String(message)),
  error: (message: unknown) => log.error(String(message)),
};

/** Rejects with a Refusal, in one line, for anything that an operator can put right. */
export async function serve(asked: Settings): Promise<RunningServer> {
  const settings = { ...asked };
  log.level = settings.logLevel;
  const database = await openDatabase(settings);
  const app = await NestFactory.create<NestExpressApplication>(AppModule.over(database, settings), {
    logger: nestLog,
    bodyParser: false,
    abortOnError: false,
  });
  useMiddleware(app);
  app.useWebSocketAdapter(new LeanIoAdapter(app));
  app.setGlobalPrefix(API_PREFIX);
  app.useGlobalFilters(new RefusalFilter());
  serveOpenApi(app, pathOf(settings));
  await app.init();

  const http = app.getHttpServer();
  http.keepAliveTimeout = KEEP_ALIVE_MILLISECONDS;
  http.timeout = SILENT_MILLISECONDS;
  // Node's own closeAllConnections passes over WebSockets, and a sleeping phone's would hold the stop for 30 s.
  const connections = new Set<Socket>();
  http.on('connection', (socket: Socket) =>
    connections.add(socket.once('close', () => connections.delete(socket))),
  );
  const stopCollecting = keepMemorySmall();
  const stop = async (): Promise<void> => {
    const idle = setInterval(() => http.closeIdleConnections(), 50);
    const overdue = setTimeout(() => connections.forEach((socket) => socket.destroy()), DRAIN_MILLISECONDS);
    await Promise.all([app.close(), stopCollecting()]);
    clearInterval(idle);
    clearTimeout(overdue);
    await database.close();
    log.info('stopped');
  };

  try {
    await once(http.listen({ port: settings.port, host: settings.host, backlog: BACKLOG }), 'listening');
  } catch (error) {
    await stop();
    throw listenRefusal(error as NodeJS.ErrnoException, settings);
  }
  settings.port = (http.address() as AddressInfo).port;
  await app.get(HostKeyService).noteSource();
  log.info({ host: settings.host, port: settings.port }, 'listening');
  return {
    origin: localOrigin(settings),
    addresses: reachOf(settings).addresses,
    storage: describeStorage(settings),
    // Only now, or a start that failed would have made a key and never shown it.
    newHostKey: await app.get(HostKeyService).makeFirstKey(),
    stop,
  };
}

function listenRefusal({ code }: NodeJS.ErrnoException, { host, port }: Settings): Refusal {
  if (code === 'EADDRINUSE')
    return new Refusal('conflict', `Port ${port} is already in use. Choose another with --port.`);
  return new Refusal(
    'unavailable',
    `Cannot listen on ${host}, port ${port} (${code}). Check --host and --port.`,
  );
}
