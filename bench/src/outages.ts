// How soon the gateway answers 503 when a backend is killed or frozen, and how soon it serves again afterwards.
import { type ApiClient, Deployment, eventually } from '@edgeai/testing';

const TARGET_MS = 2000;
const ROUNDS = 3;

async function slowestRefusal(user: ApiClient): Promise<number> {
  let slowest = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const began = performance.now();
    const answers = await Promise.all([
      user.send('POST', '/api/edgeai/command', { message: 'hi' }),
      user.send('POST', '/api/journal', { text: 'An entry' }),
      user.send('GET', '/api/edgeai/status'),
      user.send('GET', '/readyz'),
    ]);
    if (answers.some(({ status }) => status !== 503)) throw new Error(`Expected 503s: ${JSON.stringify(answers)}`);
    slowest = Math.max(slowest, performance.now() - began);
  }
  return Math.round(slowest);
}

const deployment = await Deployment.start({ EDGEAI_BACKEND_TIMEOUT_MS: undefined }, true);
const rows = [];
try {
  for (const [backend, server] of Object.entries({ Redis: deployment.redis, MongoDB: deployment.mongodb })) {
    for (const fault of ['killed', 'frozen']) {
      const user = await deployment.user();
      await eventually(() => user.say('hi'));
      if (fault === 'killed') await server?.process.stop();
      else server?.process.signal('SIGSTOP');
      const refusedMs = await slowestRefusal(user);
      if (fault === 'killed') await server?.revive();
      else server?.process.signal('SIGCONT');
      const mended = performance.now();
      await eventually(() => user.say('hi'));
      rows.push({ backend, fault, refusedMs, recoveredMs: Math.round(performance.now() - mended) });
    }
  }
} finally {
  await deployment.remove();
}
console.table(rows);
if (rows.some(({ refusedMs }) => refusedMs > TARGET_MS)) process.exitCode = 1;
