import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { closeAtOnce, listenOnLoopback } from './loopback';

/** Speaks OpenAI's protocol on loopback. A call that no test has scripted is refused. */
export class FakeOpenAi {
  url = '';
  models = ['Team/Model-7B'];
  readonly calls: { path: string | undefined; authorization: string | undefined; body: unknown }[] = [];
  private readonly scripts: ((response: ServerResponse) => void)[] = [];
  private readonly server = createServer((request, response) => {
    this.serve(request, response).catch((error: unknown) => response.destroy(error as Error));
  });

  static async start(): Promise<FakeOpenAi> {
    const fake = new FakeOpenAi();
    fake.url = `http://127.0.0.1:${await listenOnLoopback(fake.server)}`;
    return fake;
  }

  willStream(...chunks: object[]): void {
    const events = [...chunks.map((chunk) => JSON.stringify(chunk)), '[DONE]'].map((data) => `data: ${data}\r\n\r\n`);
    this.scripts.push((response) =>
      response.writeHead(200, { 'content-type': 'text/event-stream' }).end(events.join('')),
    );
  }

  willSend(status: number, body: object): void {
    this.scripts.push((response) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body)),
    );
  }

  async stop(): Promise<void> {
    await closeAtOnce(this.server);
  }

  private async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.url === '/v1/models') {
      response.end(JSON.stringify({ data: this.models.map((id) => ({ id })) }));
      return;
    }
    this.calls.push({
      path: request.url,
      authorization: request.headers.authorization,
      body: JSON.parse(await readText(request)),
    });
    const script = this.scripts.shift();
    if (script) script(response);
    else response.writeHead(500).end('unscripted call');
  }
}
