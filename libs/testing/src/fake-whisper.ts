import { createServer } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { closeAtOnce, listenOnLoopback } from './loopback';

/** A transcription server on loopback. With no answer scripted it acts like one that lacks the model. */
export class FakeWhisper {
  url = '';
  readonly bodies: string[] = [];
  private readonly answers: [number, object][] = [];
  private standingAnswer: [number, object] | undefined;
  private readonly server = createServer((request, response) => {
    readText(request).then(
      (body) => {
        this.bodies.push(body);
        const isRoute = request.url === '/v1/audio/transcriptions';
        const [status, answer] = (isRoute ? (this.answers.shift() ?? this.standingAnswer) : undefined) ?? [404, {}];
        response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(answer));
      },
      (error: unknown) => response.destroy(error as Error),
    );
  });

  static async start(): Promise<FakeWhisper> {
    const fake = new FakeWhisper();
    fake.url = `http://127.0.0.1:${await listenOnLoopback(fake.server)}`;
    return fake;
  }

  willAnswer(status: number, body: object): void {
    this.answers.push([status, body]);
  }

  /** From now on, answers every recording that has no answer of its own. */
  alwaysAnswer(status: number, body: object): void {
    this.standingAnswer = [status, body];
  }

  async stop(): Promise<void> {
    await closeAtOnce(this.server);
  }
}
