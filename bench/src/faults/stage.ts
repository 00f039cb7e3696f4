import { execFileSync } from 'node:child_process';
import { Deployment, type RealServer, startOllama, TEST_MODEL } from '@edgeai/testing';
import { SmallDisk } from './small-disk';
import { TalkingNode } from './talking-node';

export const profiles = ['cluster', 'embedded', 'real Ollama'] as const;
export type Profile = (typeof profiles)[number];

/** Of a message. Search has a fixed 30 s, so no request may take longer. */
export const DEADLINE_SECONDS = 30;

/** A deployment and its model servers. */
export class Stage {
  private readonly disks = new Map<string, SmallDisk>();

  private constructor(
    readonly deployment: Deployment,
    readonly nodes: readonly TalkingNode[],
    readonly ollama: RealServer | undefined,
    /** Whether this process has a mount namespace of its own. */
    readonly mayMount: boolean,
  ) {}

  static async start(profile: Profile, mayMount: boolean, settings: Deployment['environment']): Promise<Stage> {
    const ollama = profile === 'real Ollama' ? await startOllama() : undefined;
    const nodes = ollama ? [] : [await TalkingNode.start(), await TalkingNode.start()];
    const model = ollama
      ? { OLLAMA_URL: ollama.url, EDGEAI_MODEL: TEST_MODEL, EDGEAI_MODEL_THREADS: '1', EDGEAI_REPLY_TOKENS: '12' }
      : {
          OLLAMA_URL: nodes.map(({ url }) => url).join(),
          EDGEAI_NODE_SLOTS: '4',
          EDGEAI_EMBEDDING_MODEL: 'ollama:all-minilm',
        };
    const common = {
      EDGEAI_MODE: 'ollama',
      EDGEAI_LOG_LEVEL: 'info',
      EDGEAI_TURN_TIMEOUT_SECONDS: String(DEADLINE_SECONDS),
      EDGEAI_LEARN_IDLE_SECONDS: '1',
      EDGEAI_BATCH_WINDOW: '2',
    };
    try {
      const all = { ...common, ...model, ...settings };
      return new Stage(await Deployment.start(all, profile === 'cluster'), nodes, ollama, mayMount);
    } catch (error) {
      await Promise.all([ollama?.remove(), ...nodes.map((node) => node.stop())]);
      throw error;
    }
  }

  wasGenerated(marker: string, reply: string): boolean | undefined {
    return this.ollama ? undefined : this.nodes.some((node) => node.hasGenerated(marker, reply));
  }

  /** The first call moves the folder onto the disk, between a `stop` and a `start` of its owner. */
  async diskOf(folder: string, stop: () => Promise<unknown>, start: () => Promise<void>): Promise<SmallDisk> {
    let disk = this.disks.get(folder);
    if (disk) return disk;
    await stop();
    this.disks.set(folder, (disk = new SmallDisk(folder)));
    await start();
    return disk;
  }

  /** Signals Ollama and the processes that it started for its models, which would outlive it. */
  signalOllama(signal: NodeJS.Signals): void {
    const { pid } = this.ollama?.process ?? {};
    if (pid === undefined) throw new Error('This stage has no Ollama');
    const family = execFileSync('ps', ['-o', 'pid=', '--pid', String(pid), '--ppid', String(pid)]);
    for (const member of family.toString().trim().split(/\s+/)) process.kill(Number(member), signal);
  }

  async remove(): Promise<void> {
    for (const disk of this.disks.values()) disk.remove();
    await this.deployment.remove();
    await Promise.all([this.ollama?.remove(), ...this.nodes.map((node) => node.stop())]);
  }
}
