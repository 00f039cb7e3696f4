import { silentWav } from '../finding';
import { attemptsOn, limit, listOf, MODEL, text } from './attempts';

const HI = { role: 'user', content: 'Hi' };
const tool = (name, parameters = {}) => ({ type: 'function', function: { name, parameters } });
const nestedSchema = (levels) => (levels === 0 ? { type: 'string' } : { properties: { a: nestedSchema(levels - 1) } });
const wideSchema = (nodes) => ({ properties: Object.fromEntries(listOf(nodes - 1, (at) => [`p${at}`, {}])) });

export function openAiCases(world) {
  const { post, upload } = attemptsOn(world);
  const chat = (restOf) => post('/v1/chat/completions', (size) => ({ model: MODEL, messages: [HI], ...restOf(size) }));
  const embed = (inputOf) =>
    post('/v1/embeddings', (size) => ({ model: 'all-minilm', input: inputOf(size), dimensions: 1 }));

  return {
    'Name of a model': limit(
      /model: Too big/,
      chat((size) => ({ model: `${text(size - 3)}:1b` })),
    ),
    "Messages of a chat, or items of a response's `input`": limit(
      /(messages|input): Too big/,
      chat((size) => ({ messages: listOf(size, () => HI) })),
      post('/v1/responses', (size) => ({ model: MODEL, input: listOf(size, () => HI) })),
    ),
    '`stop` sequences': limit(
      /stop/,
      chat((size) => ({ stop: listOf(size, String) })),
    ),
    Tools: limit(
      /tools: Too big/,
      chat((size) => ({ tools: listOf(size, (at) => tool(`t${at}`)) })),
    ),
    'Name of a tool': limit(
      /function\.name/,
      chat((size) => ({ tools: [tool(text(size))] })),
    ),
    'Nodes of a schema, once references are followed': limit(
      /too large/,
      chat((size) => ({ tools: [tool('t', wideSchema(size))] })),
    ),
    'Nesting of a schema, once references are followed': limit(
      /too deep/,
      chat((size) => ({ tools: [tool('t', nestedSchema(size))] })),
    ),
    'Embedding inputs': limit(
      /input: Too big/,
      embed((size) => listOf(size, () => 'Tea')),
    ),
    "One embedding input, which must also fit its model's window": limit(/Split it/, embed(text)),
    Recording: limit(
      /25 MB/,
      upload(
        '/v1/audio/transcriptions',
        (size) => Buffer.concat([silentWav('')], size),
        () => ({ model: 'whisper-1' }),
      ),
    ),
  };
}
