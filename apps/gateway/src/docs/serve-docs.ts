import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { OpenAPIObject } from '@nestjs/swagger';
import { openapiDocument } from './openapi-document';

const PAGE = `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <meta name="viewport" content="width=device-width, initial-scale=1" />
  <title>EdgeAI API</title>
  <link rel="icon" href="data:," />
  <link rel="stylesheet" href="docs/swagger-ui.css" />
  <main id="api"></main>
  <script src="docs/swagger-ui-bundle.js"></script>
  <script src="docs/start.js"></script>
</html>
`;

// Without `validatorUrl: null`, Swagger UI sends the document's address to a public validator.
const START = `SwaggerUIBundle({ url: 'openapi.json', dom_id: '#api', validatorUrl: null });\n`;

const POLICY = "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

function packaged(name: string): Promise<Buffer> {
  return readFile(createRequire(import.meta.url).resolve(`swagger-ui-dist/${name}`));
}

/** The OpenAPI document, built when it is first asked for, and a page for it that loads nothing from elsewhere. */
export function serveDocs(app: NestFastifyApplication): void {
  const fastify = app.getHttpAdapter().getInstance();
  const serve = (path: string, type: string, content: () => unknown): void => {
    fastify.get(path, { config: { public: true } }, (_request, reply) => {
      reply.type(`${type}; charset=utf-8`).header('content-security-policy', POLICY);
      return content();
    });
  };
  let document: OpenAPIObject | undefined;
  serve('/openapi.json', 'application/json', () => (document ??= openapiDocument(app)));
  serve('/docs', 'text/html', () => PAGE);
  serve('/docs/start.js', 'text/javascript', () => START);
  serve('/docs/swagger-ui.css', 'text/css', () => packaged('swagger-ui.css'));
  serve('/docs/swagger-ui-bundle.js', 'text/javascript', () => packaged('swagger-ui-bundle.js'));
}
