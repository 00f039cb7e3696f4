import { loadSettings } from '@edgeai/config';
import { limitTests } from '@edgeai/testing';
import { Backlog } from './backlog';

async function queueUp(count) {
  let waiting = 0;
  const broker = { counts: async () => ({ waiting, active: 0 }), enqueue: async () => void waiting++ };
  const backlog = new Backlog(broker, loadSettings({}).EDGEAI_BACKLOG);
  try {
    for (let job = 0; job < count; job++) await backlog.admit('queue', job);
  } catch ({ code }) {
    return `429 ${code}`;
  }
}

test.each(
  limitTests('Pool', {
    'Model calls of one [class](pool.md#scheduling) that wait or run': { refusal: /rate_limited/, attempts: queueUp },
  }),
)('%s', (_name, check) => check());
