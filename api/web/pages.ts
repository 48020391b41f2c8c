// Serves the built web app. Its router knows the pages, so every address gets the same one.
import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { Router, type RequestHandler } from 'express';
import { packageRoot } from '../../grader/index.ts';

const folder = join(packageRoot, 'dist/web');

/**
 * The nonce is for the one style element that CodeMirror makes. Style attributes are allowed since
 * KaTeX's accents and the browser's own text editing set them. They can neither run nor load anything
 * from elsewhere, and Trusted Types leave no way to turn text into markup.
 */
function writePolicy(nonce: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "style-src-attr 'unsafe-inline'",
    "font-src 'self'",
    "img-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
  ].join('; ');
}

const servePage: RequestHandler = async (request, response, next) => {
  // An address that looks like a file's, such as /robots.txt, is no page.
  if (extname(request.path) !== '' || !request.accepts('html')) return next();
  const nonce = randomBytes(16).toString('base64');
  const page = await readFile(join(folder, 'index.html'), 'utf8');
  response.set({
    'Content-Security-Policy': writePolicy(nonce),
    'Cache-Control': 'no-store',
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Referrer-Policy': 'same-origin',
  });
  response.type('html').send(page.replace('STYLE_NONCE', nonce));
};

const SUFFIXES: Record<string, string | undefined> = { br: '.br', gzip: '.gz' };

/** An asset's name holds a hash of its content, so it may be cached for good. */
const serveAsset: RequestHandler<{ name: string }> = (request, response) => {
  const { name } = request.params;
  const encoding =
    /\.(js|css)$/.test(name) &&
    Object.keys(SUFFIXES).find((known) => request.acceptsEncodings(known));
  const options = {
    root: join(folder, 'assets'),
    maxAge: '1y',
    immutable: true,
    headers: encoding ? { 'Content-Encoding': encoding } : {},
  };
  response.vary('Accept-Encoding').type(extname(name));
  response.sendFile(name + (encoding ? SUFFIXES[encoding] : ''), options, (error) => {
    if (!error || response.headersSent) return;
    for (const header of ['Content-Encoding', 'Cache-Control']) response.removeHeader(header);
    response.sendStatus(404);
  });
};

export function serveWebApp(): Router {
  return Router().get('/assets/:name', serveAsset).get('/{*path}', servePage);
}
