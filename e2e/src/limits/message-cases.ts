import { openSocket } from '../socket';
import { attemptsOn, limit, listOf, refusalIn, text } from './attempts';

const png = (bytes) => Buffer.concat([Buffer.from('\x89PNG\r\n\x1a\n', 'latin1')], bytes).toString('base64');

export function messageCases(world) {
  const { asUser, get, post } = attemptsOn(world);
  const command = (restOf) => post('/api/edgeai/command', (size) => ({ message: 'What is this?', ...restOf(size) }));
  const search = (restOf) => post('/api/search', (size) => ({ query: 'tea', ...restOf(size) }));

  async function tagged({ token }, size) {
    const { send, until, socket } = await openSocket(world.deployment.url(), token);
    send({ message: 'Hi', ref: text(size) });
    const { event, data } = (await until('done', 'error')).at(-1);
    socket.close();
    return event === 'error' ? refusalIn({ status: data.status, body: data }) : undefined;
  }

  return {
    Message: limit(
      /32,?000 characters/,
      command((size) => ({ message: text(size) })),
      post('/v1/responses', (size) => ({ model: 'edgeai', input: text(size) })),
    ),
    'Images of a message': limit(
      /images/,
      command((size) => ({ images: listOf(size, () => png(20)) })),
    ),
    // Base64 grows in steps of three bytes.
    'One image of a message': {
      ...limit(
        /images\.0/,
        command((size) => ({ images: [png(size)] })),
      ),
      slack: 3,
    },
    '`schema` of a message': limit(
      /schema/,
      command((size) => ({ schema: { title: text(size - '{"title":""}'.length) } })),
    ),
    '`ref` of a frame': limit(/ref/, asUser(tagged)),
    'Search query': limit(
      /query/,
      search((size) => ({ query: text(size) })),
    ),
    'Search of people': limit(
      /q: must be at most/,
      get((size) => `/api/connections?q=${text(size)}`),
    ),
    'Kinds named in a search': limit(
      /in: /,
      search((size) => ({ in: listOf(size, () => 'journal') })),
    ),
    'Hits of a search': limit(
      /limit/,
      search((size) => ({ limit: size })),
    ),
  };
}
