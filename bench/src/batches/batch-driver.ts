import { setTimeout as sleep } from 'node:timers/promises';
import { type Deployment, eventually } from '@edgeai/testing';
import OpenAI, { toFile } from 'openai';
import { z } from 'zod';

const ENDPOINT = '/v1/chat/completions';
const PADDING = 'Some words to make a prompt of ordinary length. '.repeat(20);

const outputLineSchema = z.object({
  custom_id: z.string(),
  response: z.object({
    body: z.object({ choices: z.array(z.object({ message: z.object({ content: z.string() }) })) }),
  }),
});

export interface Audit {
  status: string;
  failed: number;
  missing: number;
  repeated: number;
  misplaced: number;
}

/** One batch through the official SDK. Each prompt ends in its line's id, which an echoing node sends back. */
export class BatchDriver {
  private constructor(
    /** Made anew for each call, as a restart changes the gateway's address. */
    private readonly client: () => OpenAI,
    private readonly id: string,
    private readonly lines: number,
  ) {}

  static async submit(deployment: Deployment, lines: number): Promise<BatchDriver> {
    const { token } = await deployment.user();
    const client = (): OpenAI => new OpenAI({ baseURL: `${deployment.url()}/v1`, apiKey: token });
    const requests = Array.from({ length: lines }, (_, at) => {
      const body = { model: 'llama3.2:3b', messages: [{ role: 'user', content: `${PADDING}\nline-${at}` }] };
      return `${JSON.stringify({ custom_id: `line-${at}`, method: 'POST', url: ENDPOINT, body })}\n`;
    });
    const file = await client().files.create({
      file: await toFile(Buffer.from(requests.join('')), 'in.jsonl'),
      purpose: 'batch',
    });
    const { id } = await client().batches.create({
      input_file_id: file.id,
      endpoint: ENDPOINT,
      completion_window: '24h',
    });
    return new BatchDriver(client, id, lines);
  }

  /** Waits until this share of the lines has a result, or the batch has ended. */
  async reach(share: number): Promise<OpenAI.Batch> {
    for (;;) {
      const batch = await eventually(() => this.client().batches.retrieve(this.id));
      const { completed = 0, failed = 0 } = batch.request_counts ?? {};
      const hasEnded = ['completed', 'failed', 'expired', 'cancelled'].includes(batch.status);
      if (hasEnded || completed + failed >= share * this.lines) return batch;
      await sleep(250);
    }
  }

  /** Waits for the end, and checks the output file. */
  async audit(): Promise<Audit> {
    const { status, output_file_id: output, request_counts: counts } = await this.reach(Infinity);
    const text = output ? await (await this.client().files.content(output)).text() : '';
    const results = text
      .split('\n')
      .filter(Boolean)
      .map((line) => outputLineSchema.parse(JSON.parse(line)));
    const ids = new Set(results.map(({ custom_id: id }) => id));
    return {
      status,
      failed: counts?.failed ?? 0,
      missing: Array.from({ length: this.lines }, (_, at) => `line-${at}`).filter((id) => !ids.has(id)).length,
      repeated: results.length - ids.size,
      misplaced: results.filter(({ custom_id: id, response }) => response.body.choices[0]?.message.content !== id)
        .length,
    };
  }
}

export function isFlawless({ status, failed, missing, repeated, misplaced }: Audit): boolean {
  return status === 'completed' && failed + missing + repeated + misplaced === 0;
}
