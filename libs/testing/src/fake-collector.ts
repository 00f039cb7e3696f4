import { createServer } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { closeAtOnce, listenOnLoopback } from './loopback';

type KeyValues = { key: string; value: object }[];

interface Span {
  name: string;
  traceId: string;
  spanId: string;
  parentSpanId?: string;
  status: { code?: number };
}

interface Export {
  resourceSpans: {
    resource: { attributes: KeyValues };
    scopeSpans: { spans: (Span & { attributes: KeyValues })[] }[];
  }[];
}

export interface CollectedSpan extends Span {
  service: unknown;
  attributes: Record<string, unknown>;
}

function plain(attributes: KeyValues): Record<string, unknown> {
  return Object.fromEntries(attributes.map(({ key, value }) => [key, Object.values(value)[0]]));
}

/** Takes OTLP over HTTP, as JSON, on loopback. */
export class FakeCollector {
  url = '';
  readonly bodies: string[] = [];
  private readonly server = createServer((request, response) => {
    readText(request).then(
      (body) => {
        const isExport = request.url === '/v1/traces' && request.headers['content-type'] === 'application/json';
        if (isExport) this.bodies.push(body);
        response.writeHead(isExport ? 200 : 404, { 'content-type': 'application/json' }).end('{}');
      },
      (error: unknown) => response.destroy(error as Error),
    );
  });

  static async start(): Promise<FakeCollector> {
    const fake = new FakeCollector();
    fake.url = `http://127.0.0.1:${await listenOnLoopback(fake.server)}`;
    return fake;
  }

  get spans(): CollectedSpan[] {
    return this.bodies
      .flatMap((body) => (JSON.parse(body) as Export).resourceSpans)
      .flatMap(({ resource, scopeSpans }) => {
        const service = plain(resource.attributes)['service.name'];
        const spans = scopeSpans.flatMap((scope) => scope.spans);
        return spans.map((span) => ({ ...span, service, attributes: plain(span.attributes) }));
      });
  }

  async stop(): Promise<void> {
    if (!this.server.listening) return;
    await closeAtOnce(this.server);
  }
}
