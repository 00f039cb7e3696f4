import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { type LoopbackServer, serveOnLoopback } from './loopback';

const usage = { prompt_tokens: 9, completion_tokens: 1, total_tokens: 10 };
const message = { role: 'assistant', content: 'Blue.' };

/** An OpenAI-compatible server that answers every chat at once, streamed or not, and keeps nothing. */
export function startInstantOpenAi(model: string): Promise<LoopbackServer> {
  const head = { id: 'chatcmpl-1', created: 1, model, usage };
  const choice = { index: 0, finish_reason: 'stop' };
  const whole = JSON.stringify({ ...head, object: 'chat.completion', choices: [{ ...choice, message }] });
  const chunk = JSON.stringify({ ...head, object: 'chat.completion.chunk', choices: [{ ...choice, delta: message }] });
  const server = createServer((request, response) => {
    const send = (type: string, body: string): unknown => response.writeHead(200, { 'content-type': type }).end(body);
    if (request.method === 'GET') {
      send('application/json', JSON.stringify({ data: [{ id: model }] }));
      return;
    }
    json(request).then(
      (body) =>
        (body as { stream?: boolean }).stream
          ? send('text/event-stream', `data: ${chunk}\n\ndata: [DONE]\n\n`)
          : send('application/json', whole),
      (error: unknown) => response.destroy(error as Error),
    );
  });
  return serveOnLoopback(server);
}
