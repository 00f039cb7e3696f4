import { createServer, request } from 'node:http';
import { type LoopbackServer, serveOnLoopback } from '@edgeai/testing';

export type TokenCounter = LoopbackServer & { counts: { calls: number; promptTokens: number } };

/** Stands in front of an Ollama, and adds up the prompt tokens that it reports, whoever called and why. */
export async function startTokenCounter(ollamaUrl: string): Promise<TokenCounter> {
  const counts = { calls: 0, promptTokens: 0 };
  const server = createServer((incoming, outgoing) => {
    const { method, url = '', headers } = incoming;
    const upstream = request(ollamaUrl + url, { method, headers }, (answer) => {
      let text = '';
      outgoing.writeHead(answer.statusCode ?? 502, answer.headers);
      // A call that its client gave up runs on here, as Ollama reports its tokens only at the end.
      answer.on('data', (chunk) => {
        text += String(chunk);
        outgoing.write(chunk);
      });
      answer.on('end', () => {
        outgoing.end();
        const tokens = /"prompt_eval_count":(\d+)/.exec(text)?.[1];
        if (tokens === undefined) return;
        counts.calls++;
        counts.promptTokens += Number(tokens);
      });
    });
    incoming.pipe(upstream.on('error', (error) => outgoing.destroy(error)));
  });
  return { ...(await serveOnLoopback(server)), counts };
}
