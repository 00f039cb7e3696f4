import type { Settings } from '@edgeai/config';
import { openBroker } from '@edgeai/messaging';
import { isSameModel } from '@edgeai/models';
import { Pool } from '@edgeai/pool';
import type { ModelStatus, NodeReport } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import { counted } from '../output/counted';
import { failed, type Finding, ok, warning } from './finding';

const pull = (model: string): string => `With the server running: edgeai model pull ${model}`;

function aboutNode({ node, state, detail = '', installed }: NodeReport): Finding {
  if (state === 'up') return ok(`${node} answers, with ${counted(installed.length, 'model')}.`);
  return { status: 'warning', detail };
}

function aboutModel({ name, state, mode, nodes, detail = '' }: ModelStatus): Finding {
  if (state === 'unavailable') return { status: 'failed', detail: `${name} cannot be run.`, fix: detail };
  if (state === 'missing' || !nodes) return failed(`${name} has not been downloaded.`, pull(name));
  if (mode === 'local') return ok(`${name} runs in this process.`);
  const summary = `${name} is on ${nodes.installed} of ${counted(nodes.up, 'node')}.`;
  return nodes.installed < nodes.up ? warning(summary, pull(name)) : ok(summary);
}

/** Through a pool of its own, which no other worker hears of. */
export async function checkModels(settings: Settings, logger: Logger): Promise<Finding[]> {
  if (settings.EDGEAI_MODE === 'none') {
    return [warning('EDGEAI_MODE is none, so only what needs no model works.', 'Set it to auto, ollama or local.')];
  }
  const pool = await Pool.open(settings, await openBroker({ logger }), logger);
  try {
    const [{ nodes }, status] = await Promise.all([pool.control.report(), pool.control.status()]);
    // In mode auto, an Ollama that is not there is no fault while this process has the model.
    const servers =
      status.mode === 'local' && status.state !== 'missing' ? [] : nodes.filter(({ mode }) => mode !== 'local');
    const vision = settings.EDGEAI_VISION_MODEL;
    const lacksVision =
      vision !== undefined && !nodes.some(({ installed }) => installed.some((name) => isSameModel(name, vision)));
    return [
      ...servers.map(aboutNode),
      aboutModel(status),
      ...(lacksVision ? [warning(`No node has ${vision}, for images.`, pull(vision))] : []),
    ];
  } finally {
    await pool.close();
  }
}
