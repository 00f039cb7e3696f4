import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { closeAtOnce, listenOnLoopback } from '../loopback';
import { testModelFile } from '../real-servers';

/** Not 127.0.0.1, which in a manifest means the pod itself. */
const HOST = '127.0.0.2';

/** Lets a real Ollama pull the test model over plain HTTP. */
export class FakeRegistry {
  model = '';
  /** How often the model's manifest was asked for. */
  pulls = 0;
  /** A manifest is sent once this resolves. */
  gate: Promise<unknown> = Promise.resolve();
  private readonly blobs = new Map<string, Buffer>();
  private readonly manifest = JSON.stringify({
    schemaVersion: 2,
    mediaType: 'application/vnd.docker.distribution.manifest.v2+json',
    config: this.layer('docker.container.image.v1+json', Buffer.from('{"model_format":"gguf","model_family":"llama"}')),
    layers: [
      this.layer('ollama.image.model', readFileSync(testModelFile())),
      this.layer(
        'ollama.image.template',
        Buffer.from(
          '{{ range .Messages }}<|im_start|>{{ .Role }}\n{{ .Content }}<|im_end|>\n{{ end }}<|im_start|>assistant\n',
        ),
      ),
    ],
  });
  private readonly server = createServer((request, response) => this.serve(request, response));

  static async start(): Promise<FakeRegistry> {
    const registry = new FakeRegistry();
    registry.model = `${HOST}:${await listenOnLoopback(registry.server, 0, HOST)}/library/smollm2:135m`;
    return registry;
  }

  async stop(): Promise<void> {
    await closeAtOnce(this.server);
  }

  private layer(type: string, content: Buffer): object {
    const digest = `sha256:${createHash('sha256').update(content).digest('hex')}`;
    this.blobs.set(digest, content);
    return { mediaType: `application/vnd.${type}`, digest, size: content.length };
  }

  private serve({ url = '', headers }: IncomingMessage, response: ServerResponse): void {
    const blob = this.blobs.get(url.replace('/v2/library/smollm2/blobs/', ''));
    if (url === '/v2/library/smollm2/manifests/135m') {
      this.pulls++;
      void this.gate.then(() => response.end(this.manifest));
    } else if (blob) {
      const [, first = 0, last = blob.length - 1] = /(\d+)-(\d+)/.exec(headers.range ?? '') ?? [];
      const part = blob.subarray(Number(first), Number(last) + 1);
      // Ollama takes a blob's address from this header, even without a redirect.
      const location = `http://${headers.host ?? ''}${url}`;
      response.writeHead(headers.range ? 206 : 200, { 'content-length': part.length, location }).end(part);
    } else response.writeHead(404).end();
  }
}
