import { openSocket } from '../socket';
import { attemptsOn, ENDLESS, limit, listOf, MODEL, refusalIn } from './attempts';

async function firstRefusal(count, send) {
  return (await Promise.all(listOf(count - 1, send))).map(refusalIn).find(Boolean) ?? refusalIn(await send());
}

export function rateCases(world) {
  const { asUser } = attemptsOn(world);

  async function follow(user, count) {
    const stream = await user.stream(ENDLESS);
    const turnId = stream.response.headers.get('x-turn-id');
    const { send, until, socket } = await openSocket(world.deployment.url(), user.token);
    let last;
    for (let frame = 0; frame < count; frame++) {
      send({ type: 'resume', turnId });
      last = (await until('intent', 'error')).at(-1);
    }
    socket.close();
    await user.send('DELETE', `/api/edgeai/turns/${turnId}`);
    await stream.read();
    return last.event === 'error' ? refusalIn({ status: last.data.status, body: last.data }) : undefined;
  }

  async function submit(user, count) {
    const url = '/v1/chat/completions';
    const body = { model: MODEL, messages: [{ role: 'user', content: ENDLESS }] };
    const line = JSON.stringify({ custom_id: '1', method: 'POST', url, body });
    const file = (await user.upload('/v1/files', line, 'file', { purpose: 'batch' })).body;
    const batch = { input_file_id: file.id, endpoint: url, completion_window: '24h' };
    return firstRefusal(count, () => user.send('POST', '/v1/batches', batch));
  }

  return {
    'Requests and WebSocket frames of one user, in a minute that starts with the first': limit(
      /requests a minute/,
      asUser((user, count) => firstRefusal(count, () => user.send('GET', '/api/me'))),
    ),
    'Turns followed on one WebSocket': limit(/turns at once/, asUser(follow)),
    'Unfinished batches and runs of one user': limit(/unfinished/, asUser(submit)),
  };
}
