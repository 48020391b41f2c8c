import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import type { ApolloServer } from '@apollo/server';
import { expressMiddleware } from '@as-integrations/express5';
import express, {
  type ErrorRequestHandler,
  type Express,
  type Request,
  type RequestHandler,
  type Response,
} from 'express';
import { z } from 'zod';
import { checkHealth } from '../../platform/health.ts';
import type { Platform } from '../../platform/index.ts';
import { packageRoot } from '../../platform/package-root.ts';
import { createContext, type Context, type Services } from '../context.ts';
import { MAX_BODY_BYTES } from '../limits.ts';
import { readAuthorization } from '../web/cookie.ts';
import { refuseCrossSite } from '../web/cross-site.ts';
import { serveWebApp } from '../web/pages.ts';
import { serveSession } from '../web/session.ts';
import { readAddress } from './address.ts';
import { formatError } from './format-error.ts';

/** The page is one file. This holds it to that, and lets it talk only to this server. */
const EXPLORER_POLICY =
  "default-src 'unsafe-inline' 'unsafe-eval' data: blob:; connect-src 'self'; frame-ancestors 'none'";

const clientErrorSchema = z.object({ status: z.int().min(400).max(499) });

export function createApp(platform: Services, apollo: ApolloServer<Context>): Express {
  return express()
    .disable('x-powered-by')
    .disable('etag')
    .use(setHeaders)
    .use(logRequests(platform))
    .get('/livez', (_request, response) => response.json({ status: 'ok' }))
    .get('/healthz', answerReadiness(platform))
    .get('/explorer', (_request, response) => {
      response.set('Content-Security-Policy', EXPLORER_POLICY);
      response.sendFile('explorer.html', { root: join(packageRoot, 'dist') });
    })
    .use(
      ['/graphql', '/session'],
      refuseCrossSite(platform),
      express.json({ limit: MAX_BODY_BYTES }),
    )
    .all('/graphql', serveGraphql(platform, apollo))
    .use(
      '/session',
      serveSession(apollo, (request, response) => openRequest(platform, request, response)),
    )
    .use(serveWebApp())
    .use(answerError(platform));
}

const setHeaders: RequestHandler = (_request, response, next) => {
  response.set({ 'X-Request-Id': randomUUID(), 'X-Content-Type-Options': 'nosniff' });
  next();
};

/** Headers, bodies and query strings stay out of the log: they hold tokens and passwords. */
function logRequests({ log }: Platform): RequestHandler {
  return ({ method, path }, response, next) => {
    const start = performance.now();
    response.on('finish', () => {
      const requestId = response.get('X-Request-Id');
      const ms = Math.round(performance.now() - start);
      log.info({ requestId, method, path, status: response.statusCode, ms }, 'a request ended');
    });
    next();
  };
}

/** The queue does not count: a submission is safe without it. */
function answerReadiness({ db }: Platform): RequestHandler {
  return async (_request, response) => {
    const { code, status } = await checkHealth({ database: () => db.$queryRaw`SELECT 1` });
    response.status(code).json({ status });
  };
}

function openRequest(platform: Services, request: Request, response: Response): Promise<Context> {
  response.set('Cache-Control', 'no-store');
  return createContext(platform, {
    requestId: response.get('X-Request-Id') ?? '',
    authorization: readAuthorization(request, platform.getPublicUrl()),
    address: readAddress(request, platform.proxies),
  });
}

function serveGraphql(platform: Services, apollo: ApolloServer<Context>): RequestHandler {
  return async (request, response, next) => {
    // Made out here, since Apollo would show the caller why making it failed.
    const context = await openRequest(platform, request, response);
    // Without a JSON body Apollo says what is missing, where its middleware would answer 500.
    request.body ??= {};
    await expressMiddleware(apollo, { context: () => Promise.resolve(context) })(
      request,
      response,
      next,
    );
  };
}

function answerError({ log, metrics }: Platform): ErrorRequestHandler {
  return (error: unknown, _request, response, next) => {
    if (response.headersSent) return next(error);
    const status = clientErrorSchema.safeParse(error).data?.status;
    if (status === undefined) {
      const requestLog = log.child({ requestId: response.get('X-Request-Id') });
      return void response
        .status(500)
        .json({ errors: [formatError(error, { log: requestLog, metrics })] });
    }
    const message =
      status === 413
        ? `The request is larger than ${MAX_BODY_BYTES / 2 ** 20} MiB.`
        : 'The request could not be read. Send JSON in UTF-8, such as {"query": "..."}.';
    response.status(status).json({ errors: [{ message, extensions: { code: 'BAD_REQUEST' } }] });
  };
}
