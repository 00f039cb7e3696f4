import { setTimeout as sleep } from 'node:timers/promises';
import { freePort, realEmbedder, scratchFolder, startEdgeai } from '@edgeai/testing';
import { percentile } from '../percentile';
import type { Figure } from './figure';

const STARTS = 5;
const REST_SECONDS = 10;

/** Each start is a first one, on an empty data folder, and with no Ollama to find. */
export async function* benchStart(): AsyncGenerator<Figure> {
  const settings = { ...realEmbedder, EDGEAI_MODE: 'auto', OLLAMA_URL: `http://127.0.0.1:${await freePort()}` };
  const seconds: number[] = [];
  for (let start = 1; start <= STARTS; start++) {
    const folder = scratchFolder();
    const began = performance.now();
    const server = await startEdgeai(['serve'], { ...settings, EDGEAI_DATA_DIR: folder.path });
    try {
      if (!(await fetch(`${server.url}/readyz`)).ok) throw new Error('The server is not ready');
      seconds.push((performance.now() - began) / 1000);
      if (start < STARTS) continue;
      yield { measure: `edgeai serve: seconds until ready, p50`, value: percentile(seconds, 0.5), atMost: 3 };
      await sleep(REST_SECONDS * 1000);
      yield { measure: 'edgeai serve: MB at rest', value: server.process.megabytes(), atMost: 250 };
    } finally {
      await server.process.stop('SIGTERM');
      folder.remove();
    }
  }
}
