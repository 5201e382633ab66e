import type { NestExpressApplication } from '@nestjs/platform-express';
import compression from 'compression';
import express, { type NextFunction, type Request, type Response } from 'express';
import helmet from 'helmet';
import { log } from '../log.js';
import { Settings } from '../settings.js';
import { acceptPath, indexPage, PAGES, pathOf, TrustedSites } from './pages.js';

function securityHeaders(
  sites: TrustedSites,
  styles: string[],
  scripts = ["'self'"],
): ReturnType<typeof helmet> {
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        scriptSrc: scripts,
        styleSrc: styles,
        imgSrc: ["'self'", 'data:', 'blob:'],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: [() => ["'self'", ...sites.origins].join(' ')],
        frameAncestors: [() => sites.origins.join(' ') || "'none'"],
      },
    },
    // A class often runs on plain HTTP, where browsers complain of these three. A TLS proxy can add them.
    strictTransportSecurity: false,
    crossOriginOpenerPolicy: false,
    originAgentCluster: false,
  });
}

/** Logs the route's pattern, never the address or headers, so nothing a caller sent reaches the log. */
function logRequest(request: Request, response: Response, next: NextFunction): void {
  const began = performance.now();
  response.once('finish', () => {
    const route = (request.route as { path?: string } | undefined)?.path ?? 'other';
    const ms = Math.round(performance.now() - began);
    log.info({ method: request.method, route, status: response.statusCode, ms }, 'request');
  });
  next();
}

const isPage = ({ method, path }: Request): boolean =>
  ['GET', 'HEAD'].includes(method) && !/^\/(api|assets|docs|docs-json)(\/|$)/.test(path);

export function useMiddleware(app: NestExpressApplication): void {
  const path = pathOf(app.get(Settings));
  if (path) acceptPath(app.getHttpServer(), path);
  const sites = app.get(TrustedSites);
  if (log.isLevelEnabled('info')) app.use(logRequest);
  app.use(securityHeaders(sites, ["'self'"]));
  // Swagger UI writes its styles into the page.
  app.use('/docs', securityHeaders(sites, ["'self'", "'unsafe-inline'"]));
  // A worker is bound by its own script's policy, so the network's solver may run WebAssembly and no page may.
  app.use(
    /^\/assets\/network\.worker-[\w-]+\.js$/,
    securityHeaders(sites, ["'self'"], ["'self'", "'wasm-unsafe-eval'"]),
  );
  app.use(compression());
  app.use('/api', (_: Request, response: Response, next: NextFunction) => {
    response.set('Cache-Control', 'no-store');
    next();
  });
  app.set('etag', false);
  app.use('/assets', express.static(`${PAGES}/assets`, { immutable: true, maxAge: '1y' }));
  const files = express.static(PAGES, { index: false, redirect: false });
  let page: string | undefined;
  app.use((request: Request, response: Response, next: NextFunction) => {
    if (request.path.startsWith('/api/')) return next();
    files(request, response, () => {
      if (!isPage(request)) return next();
      try {
        response.set('Cache-Control', 'no-cache').send((page ??= indexPage(path)));
      } catch (error) {
        next(error);
      }
    });
  });
}
