import { DomainError } from '@edgeai/errors';

export const loadOptions = { contextTokens: 1024, threads: 1, idleSeconds: 600 };

/** What every model backend must do on a real model. `current` gives one whose model is present. */
export function realBackendContract(current, { managed = true } = {}) {
  const { signal } = new AbortController();
  const isLoaded = async () => (await current().inventory(signal)).loaded.length > 0;
  const chat = (content, request = {}, generation = {}) =>
    current().chat(
      { messages: [{ role: 'user', content }], maxTokens: 16, temperature: 0, ...request },
      { signal, onText: () => undefined, ...generation },
    );

  test('loads on first need, streams, and stops at the token limit', async () => {
    expect((await current().inventory(signal)).installed).toHaveLength(1);
    expect(await isLoaded()).toBe(!managed);
    const parts = [];
    const result = await chat('Write a long story about a lighthouse.', {}, { onText: (text) => parts.push(text) });
    expect(parts.length).toBeGreaterThan(4);
    expect(result).toMatchObject({ text: parts.join(''), finishReason: 'length', completionTokens: 16 });
    expect(await isLoaded()).toBe(true);
  });

  test('counts the whole prompt, cached or not', async () => {
    const counts = [];
    for (const words of [10, 10, 60])
      counts.push((await chat(`Say${' cat'.repeat(words)}`, { maxTokens: 1 })).promptTokens);
    expect(counts).toEqual([counts[0], counts[0], counts[0] + 50]);
    expect(counts[0]).toBeGreaterThan(10);
  });

  test('keeps to a JSON schema', async () => {
    const colour = { type: 'string', enum: ['vermilion', 'ochre'] };
    const jsonSchema = { type: 'object', properties: { colour }, required: ['colour'], additionalProperties: false };
    const { text, finishReason } = await chat('Hello there', { jsonSchema, maxTokens: 64 });
    expect([JSON.parse(text), finishReason]).toEqual([
      { colour: expect.stringMatching(/^(vermilion|ochre)$/) },
      'stop',
    ]);
  });

  test('stops generating on abort, and serves the next call', async () => {
    const controller = new AbortController();
    const onText = () => controller.abort(new DomainError('cancelled', 'Stop.'));
    const generation = chat('Write a long story.', { maxTokens: 900 }, { signal: controller.signal, onText });
    await expect(generation).rejects.toMatchObject({ code: 'cancelled' });
    expect((await Promise.all([chat('Hello'), chat('Hello')])).map(({ text }) => text.length > 0)).toEqual([
      true,
      true,
    ]);
  });

  if (!managed) return;

  test('refuses a prompt that is too long instead of cutting it', async () => {
    await expect(chat(' cat'.repeat(1100))).rejects.toMatchObject({ code: 'context_length_exceeded' });
  });

  test('unloads and loads on request', async () => {
    await current().unload(current().name, signal);
    expect(await isLoaded()).toBe(false);
    await current().load(current().name, signal);
    expect(await isLoaded()).toBe(true);
  });
}
