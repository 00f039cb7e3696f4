import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Deployment, eventually, type RealServer } from '@edgeai/testing';
import { tellRedis } from '../batches/tell-redis';
import type { Random } from '../random';
import type { History } from './history';
import type { Stage } from './stage';

/** MongoDB notices a full disk at its next checkpoint at the latest, and takes one a minute. */
const BITE_MILLISECONDS = 90_000;

interface Scene {
  stage: Stage;
  random: Random;
  history: History;
}

/** Does the damage and undoes it as a supervisor or an operator would: it never touches anything else. */
type Fault = (scene: Scene) => Promise<void>;
type Backend = 'redis' | 'mongodb' | 'qdrant';

function linger({ random }: Scene): Promise<void> {
  return sleep(200 + random.below(1000));
}

function serverOf({ stage }: Scene, name: Backend): RealServer {
  const server = stage.deployment[name];
  if (!server) throw new Error(`This stage has no ${name}`);
  return server;
}

/** Keeps up a fault until it has had an effect, so that none counts that nobody met. */
async function untilItBites(scene: Scene, count: () => number): Promise<void> {
  const before = count();
  await eventually(() => {
    if (count() === before) throw new Error('The fault had no effect on any request');
  }, BITE_MILLISECONDS);
  await linger(scene);
}

function untilRefused(scene: Scene, code = 'backend_unavailable'): Promise<void> {
  const { exchanges } = scene.history;
  const from = exchanges.length;
  const refusals = (): number =>
    exchanges.slice(from).filter(({ ending }) => ending.kind === 'error' && ending.code === code).length;
  return untilItBites(scene, refusals);
}

function killService(role?: Parameters<Deployment['halt']>[1]): Fault {
  return async (scene) => {
    await scene.stage.deployment.halt('SIGKILL', role);
    await linger(scene);
    await scene.stage.deployment.launch();
  };
}

function killBackend(name: Backend): Fault {
  return async (scene) => {
    await serverOf(scene, name).process.stop('SIGKILL');
    await linger(scene);
    await serverOf(scene, name).revive();
  };
}

function freezeBackend(name: Backend): Fault {
  return async (scene) => {
    const { process } = serverOf(scene, name);
    process.signal('SIGSTOP');
    await untilRefused(scene).finally(() => process.signal('SIGCONT'));
  };
}

function fillBackendDisk(name: Backend, whileFull: (scene: Scene, fill: () => Promise<void>) => Promise<void>): Fault {
  return async (scene) => {
    const server = serverOf(scene, name);
    const disk = await scene.stage.diskOf(
      server.folder,
      () => server.process.stop('SIGKILL'),
      () => server.revive(),
    );
    await eventually(() => scene.stage.deployment.client(undefined).get('/readyz'));
    await sleep(2000);
    await whileFull(scene, async () => {
      disk.fill();
      await untilRefused(scene).finally(() => disk.free());
    });
  };
}

/** Without a mount namespace, no file of the process may be written past its first byte. */
const fillDataFolder: Fault = async (scene) => {
  const { stage } = scene;
  const { deployment } = stage;
  if (stage.mayMount) {
    const disk = await stage.diskOf(
      deployment.dataFolder,
      () => deployment.halt('SIGKILL'),
      () => deployment.launch(),
    );
    disk.fill();
    return untilRefused(scene).finally(() => disk.free());
  }
  const limit = (bytes: string): void => {
    execFileSync('prlimit', ['--pid', String(deployment.process('gateway').pid), `--fsize=${bytes}:`]);
  };
  limit('1');
  return untilRefused(scene).finally(() => limit('unlimited'));
};

export const faults = {
  'kill the gateway': killService('gateway'),
  'kill the router': killService('intent-router'),
  'kill the inference worker': killService('inference'),
  'kill the rag worker': killService('rag'),
  'kill every service': killService(),
  'kill the embedded process': killService(),
  'kill MongoDB': killBackend('mongodb'),
  'kill the vector server': killBackend('qdrant'),
  'kill Redis, which comes back empty': killBackend('redis'),
  // Its data is a moment old, as after a power cut, so jobs that were done come back.
  'kill Redis, which comes back with its data': async (scene) => {
    await tellRedis(scene.stage.deployment, 'SAVE');
    await linger(scene);
    await killBackend('redis')(scene);
    rmSync(join(serverOf(scene, 'redis').folder, 'dump.rdb'));
  },
  'empty Redis while it runs': ({ stage }) => tellRedis(stage.deployment, 'FLUSHALL'),
  'freeze Redis': freezeBackend('redis'),
  'freeze MongoDB': freezeBackend('mongodb'),
  'kill a node': async (scene) => {
    const node = scene.random.pick(scene.stage.nodes);
    await node.stop();
    await linger(scene);
    await node.revive();
  },
  'kill every node': async (scene) => {
    await Promise.all(scene.stage.nodes.map((node) => node.stop()));
    await linger(scene);
    await Promise.all(scene.stage.nodes.map((node) => node.revive()));
  },
  'hang the nodes in mid-answer': async (scene) => {
    const { nodes } = scene.stage;
    for (const node of nodes) node.isHung = true;
    await untilItBites(scene, () => nodes.reduce((sum, { hungCalls }) => sum + hungCalls, 0)).finally(() => {
      for (const node of nodes) node.isHung = false;
    });
  },
  'kill Ollama': async (scene) => {
    scene.stage.signalOllama('SIGKILL');
    await scene.stage.ollama?.process.exited;
    await linger(scene);
    await scene.stage.ollama?.revive();
  },
  'freeze Ollama': async (scene) => {
    scene.stage.signalOllama('SIGSTOP');
    await untilRefused(scene, 'model_unavailable').finally(() => scene.stage.signalOllama('SIGCONT'));
  },
  'fill the data folder': fillDataFolder,
  // With an append-only file, as the chart runs it. It refuses writes until there is room.
  "fill Redis's disk": fillBackendDisk('redis', async (scene, fill) => {
    await tellRedis(scene.stage.deployment, 'CONFIG SET appendonly yes');
    await serverOf(scene, 'redis').process.printed(/Background AOF rewrite finished successfully/);
    await fill();
  }),
  // It aborts, and is started again once there is room.
  "fill MongoDB's disk": fillBackendDisk('mongodb', async (scene, fill) => {
    await fill();
    await killBackend('mongodb')(scene);
  }),
} satisfies Record<string, Fault>;

export type FaultName = keyof typeof faults;
