import { Deployment, realEmbedder, speechFile, startOllama, startWhisper } from '@edgeai/testing';
import { TEST_MODEL, TEST_WHISPER_MODEL, testModelFile } from '@edgeai/testing';
import { zodFunction, zodResponseFormat } from 'openai/helpers/zod';
import { z } from 'zod';
import { messages, newClient, png, weather } from './openai-client';

// The test model proves the plumbing and not the answers, so these tests look at shape, counts and streaming.
describe.each([
  ['ollama', true],
  ['local', false],
])('in %s mode', (mode, separate) => {
  let deployment, ollama, client, model;
  beforeAll(async () => {
    if (mode === 'ollama') ollama = await startOllama();
    const source = ollama
      ? { OLLAMA_URL: ollama.url, EDGEAI_MODEL: TEST_MODEL }
      : { EDGEAI_MODEL_PATH: testModelFile() };
    const settings = { EDGEAI_MODE: mode, EDGEAI_MODEL_THREADS: '1', EDGEAI_CONTEXT_TOKENS: '1024', ...source };
    deployment = await Deployment.start(settings, separate);
    client = await newClient(deployment);
    model = (await client.models.list()).data[1].id;
  });
  afterAll(() => Promise.all([deployment?.remove(), ollama?.remove()]));
  const request = (body) => ({ model, messages, temperature: 0, max_tokens: 12, ...body });
  const complete = (body) => client.chat.completions.parse(request(body));
  const text = async (body) => (await client.chat.completions.create(request(body))).choices[0].message.content;

  test('a seed repeats an answer, and a stop sequence ends it', async () => {
    const story = {
      messages: [{ role: 'user', content: 'Tell a story.' }],
      temperature: 1.5,
      top_p: 0.95,
      presence_penalty: 0.5,
    };
    // Reading a prompt and taking it from the cache round differently.
    await text(story);
    const [first, again, other] = [
      await text({ ...story, seed: 1 }),
      await text({ ...story, seed: 1 }),
      await text({ ...story, seed: 2 }),
    ];
    expect([again === first, other === first]).toEqual([true, false]);
    expect(await text({ ...story, seed: 1, stop: ' ' })).toBe(first.split(' ')[0]);
  });

  test('a response streams', async () => {
    const deltas = [];
    const stream = client.responses.stream({
      model,
      input: 'Tell a long story.',
      max_output_tokens: 8,
      temperature: 0,
    });
    const { output, usage, status } = await stream
      .on('response.output_text.delta', ({ delta }) => deltas.push(delta))
      .finalResponse();
    expect(deltas.length).toBeGreaterThan(3);
    expect([output[0].content[0].text, usage.output_tokens, status]).toEqual([deltas.join(''), 8, 'incomplete']);
  });

  test('a required call fits a schema with every kind of member', async () => {
    const parameters = z.object({
      city: z
        .string()
        .min(2)
        .regex(/^(?!\d{40})/),
      days: z.int().min(3).max(9),
      unit: z.enum(['°C', 'say "F"']).nullable(),
      on: z.iso.date(),
      stops: z.array(z.object({ name: z.string(), rain: z.boolean() })).min(1),
      amount: z.union([z.number(), z.literal('all')]),
    });
    const { choices } = await complete({
      tools: [zodFunction({ name: 'forecast', parameters })],
      tool_choice: 'required',
      max_tokens: 250,
    });
    expect(choices[0].finish_reason).toBe('tool_calls');
    expect(parameters.safeParse(JSON.parse(choices[0].message.tool_calls[0].function.arguments)).error).toBeUndefined();
  });

  test('the model chooses among tools, and answers in prose from a result', async () => {
    const tools = [weather, { name: 'clock' }].map((tool) => ({ type: 'function', function: tool }));
    const create = async (body) =>
      (await client.chat.completions.stream({ model, tools, max_tokens: 80, ...body }).finalChatCompletion()).choices[0]
        .message;
    const turn = await create({ messages, tool_choice: 'required', parallel_tool_calls: true });
    expect(turn.tool_calls.filter(({ fault }) => fault)).toEqual([]);
    const results = turn.tool_calls.map(({ id }) => ({ role: 'tool', tool_call_id: id, content: 'Dry, 12 degrees' }));
    const answer = await create({
      messages: [...messages, turn, ...results],
      tool_choice: 'none',
      max_tokens: 16,
      temperature: 0,
    });
    expect([answer.content, answer.tool_calls]).toEqual([expect.stringMatching(/\w+ \w+/), undefined]);
  });

  test('left to choose, the model gives a valid call or text', async () => {
    const tools = [{ type: 'function', function: weather }];
    const [{ message }] = (await client.chat.completions.create(request({ tools, max_tokens: 80 }))).choices;
    const said = message.tool_calls ? JSON.parse(message.tool_calls[0].function.arguments).city : message.content;
    expect(said).toMatch(/\w/);
  });

  if (mode === 'ollama') {
    test('a template with tools is given the tools, the calls and their results', async () => {
      const template =
        '{{ range .Tools }}{{ . }}{{ end }}{{ range .Messages }}<|im_start|>{{ .Role }}\n{{ .Content }}' +
        '{{ range .ToolCalls }}<tool_call>{"name": "{{ .Function.Name }}", "arguments": {{ .Function.Arguments }}}</tool_call>{{ end }}' +
        '<|im_end|>\n{{ end }}<|im_start|>assistant\n';
      const body = JSON.stringify({ model: 'native', from: TEST_MODEL, template, stream: false });
      expect((await fetch(`${ollama.url}/api/create`, { method: 'POST', body })).ok).toBe(true);
      const tools = [
        zodFunction({ name: 'weather', parameters: z.object({ city: z.string(), days: z.int().nullable() }) }),
      ];
      const create = (rest) =>
        client.chat.completions.create(request({ model: 'native', tools, max_tokens: 1, ...rest }));

      const [{ message }] = (await create({ tool_choice: 'required', max_tokens: 60 })).choices;
      const result = { role: 'tool', tool_call_id: message.tool_calls[0].id, content: 'Dry' };
      const prompts = [];
      for (const rest of [{ tools: null }, {}, { messages: [...messages, message, result] }]) {
        const { usage } = await create(rest);
        // More would mean that a grammar step had run.
        expect(usage.completion_tokens).toBe(1);
        prompts.push(usage.prompt_tokens);
      }
      expect([prompts[1] > prompts[0] + 20, prompts[2] > prompts[1] + 20]).toEqual([true, true]);
    });
  }

  test('formats hold', async () => {
    const schema = z.object({ rain: z.boolean(), sky: z.enum(['clear', 'grey']).nullable() });
    const { choices } = await complete({ response_format: zodResponseFormat(schema, 'forecast'), max_tokens: 60 });
    expect(Object.keys(choices[0].message.parsed)).toEqual(['rain', 'sky']);
    const json = await client.chat.completions.create({
      model,
      messages,
      response_format: { type: 'json_object' },
      max_tokens: 4,
    });
    expect(json.choices[0].message.content).toMatch(/^\s*\{/);
  });

  test('too long a prompt and an image are refused', async () => {
    const long = { model, messages: [{ role: 'user', content: ' cat'.repeat(1100) }], stream: true };
    await expect(client.chat.completions.create(long)).rejects.toMatchObject({
      status: 400,
      code: 'context_length_exceeded',
    });
    const content = [{ type: 'image_url', image_url: { url: `data:image/png;base64,${png()}` } }];
    await expect(complete({ messages: [{ role: 'user', content }] })).rejects.toMatchObject({
      code: 'vision_unavailable',
    });
  });
});

describe('the built-in embedder and faster-whisper', () => {
  let deployment, whisper, client;
  beforeAll(async () => {
    whisper = await startWhisper();
    deployment = await Deployment.start({
      ...realEmbedder,
      WHISPER_URL: whisper.url,
      WHISPER_MODEL: TEST_WHISPER_MODEL,
    });
    client = await newClient(deployment);
  });
  afterAll(() => Promise.all([deployment?.remove(), whisper?.remove()]));
  const embed = (input) => client.embeddings.create({ model: 'all-MiniLM-L6-v2', input });

  test('like texts lie close, and a text is embedded whole or refused', async () => {
    const { data, usage } = await embed(['a dog', 'a puppy', 'tax law']);
    const [self, puppy, tax] = data.map(({ embedding }) =>
      embedding.reduce((sum, value, at) => sum + value * data[0].embedding[at], 0),
    );
    expect([data[0].embedding.length, self, usage.total_tokens]).toEqual([384, expect.closeTo(1), 6]);
    expect(puppy).toBeGreaterThan(tax + 0.3);
    expect((await embed('cat '.repeat(254))).usage.total_tokens).toBe(254);
    await expect(embed('cat '.repeat(255))).rejects.toMatchObject({ status: 400, code: 'context_length_exceeded' });
  });

  test('speech is transcribed', async () => {
    const file = new File([await speechFile('Remember to buy milk and bread on the way home.', 'mp3')], 'clip.mp3');
    expect((await client.audio.transcriptions.create({ model: 'whisper-1', file })).text).toMatch(/milk/i);
  });
});
