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
import type { Platform } from '../../platform/index.ts';
import { packageRoot } from '../../platform/package-root.ts';
import { createContext, type Context, type Services } from '../context.ts';
import { MAX_BODY_BYTES } from '../limits.ts';
import { readAuthorization } from '../web/cookie.ts';
import { refuseCrossSite } from '../web/cross-site.ts';
import { serveWebApp } from '../web/pages.ts';
import { serveSession } from '../web/session.ts';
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
    .get('/healthz', checkHealth(platform))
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

function checkHealth({ db }: Platform): RequestHandler {
  return (_request, response) =>
    db.$queryRaw`SELECT 1`.then(
      () => response.json({ status: 'ok' }),
      () => response.status(503).json({ status: 'the database does not answer' }),
    );
}

function openRequest(platform: Services, request: Request, response: Response): Promise<Context> {
  response.set('Cache-Control', 'no-store');
  const authorization = readAuthorization(request, platform.getPublicUrl());
  return createContext(platform, response.get('X-Request-Id') ?? '', authorization);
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

function answerError({ log }: Platform): ErrorRequestHandler {
  return (error: unknown, _request, response, next) => {
    if (response.headersSent) return next(error);
    const status = clientErrorSchema.safeParse(error).data?.status;
    if (status === undefined) {
      const requestLog = log.child({ requestId: response.get('X-Request-Id') });
      return void response.status(500).json({ errors: [formatError(error, requestLog)] });
    }
    const message =
      status === 413
        ? `The request is larger than ${MAX_BODY_BYTES / 2 ** 20} MiB.`
        : 'The request could not be read. Send JSON in UTF-8, such as {"query": "..."}.';
    response.status(status).json({ errors: [{ message, extensions: { code: 'BAD_REQUEST' } }] });
  };
}
