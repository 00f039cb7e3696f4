import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DomainError } from '@edgeai/errors';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { encodingFor, PageAssets } from './page-assets';

/** Beside the bundle that this file ends up in. */
const FOLDER = fileURLToPath(new URL('web', import.meta.url));
const NOT_THE_PAGE = /^\/(api|v1|mcp|docs|assets|\.well-known)(\/|\?|$)/;

/** Mantine writes its theme into style elements, so those are admitted by a nonce. No script is. */
function policy(nonce: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self' blob: data:",
    "media-src 'self' blob:",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** A browser that opens an address which only the page's own router knows. */
function isDeepLink(request: FastifyRequest): boolean {
  const { method, url, headers } = request;
  return request.is404 && method === 'GET' && Boolean(headers.accept?.includes('text/html')) && !NOT_THE_PAGE.test(url);
}

/** Serves apps/web. It reads nothing until a browser asks. */
export function servePage(fastify: FastifyInstance): void {
  const assets = new PageAssets(join(FOLDER, 'assets'));
  let template: string | undefined;

  async function sendPage(reply: FastifyReply): Promise<void> {
    template ??= await readFile(join(FOLDER, 'index.html'), 'utf8');
    const nonce = randomBytes(16).toString('base64');
    await reply
      .type('text/html; charset=utf-8')
      .headers({
        'content-security-policy': policy(nonce),
        'referrer-policy': 'no-referrer',
        'cross-origin-opener-policy': 'same-origin',
        'permissions-policy': 'microphone=(self), camera=(), geolocation=()',
      })
      .send(template.replaceAll('EDGEAI_NONCE', nonce));
  }

  const config = { public: true };
  fastify.get('/', { config }, (_request, reply) => sendPage(reply));
  fastify.get<{ Params: { name: string } }>('/assets/:name', { config }, async ({ params, headers }, reply) => {
    const encoding = encodingFor(headers['accept-encoding']);
    const asset = await assets.read(params.name, encoding);
    if (!asset) throw new DomainError('not_found', 'This version of the page has no such file. Reload the page.');
    // A file's name holds the hash of its content.
    reply
      .type(asset.mediaType)
      .headers({ 'cache-control': 'public, max-age=31536000, immutable', vary: 'accept-encoding' });
    if (encoding !== 'identity') reply.header('content-encoding', encoding);
    return asset.bytes;
  });
  // A hook and not a wildcard route, so that every other unknown address stays a 404 problem.
  fastify.addHook('onRequest', (request, reply, done) => {
    if (isDeepLink(request)) sendPage(reply).catch(done);
    else done();
  });
}
