import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from './eventually';
import { located } from './located';
import { freePort } from './loopback';
import { ManagedProcess } from './managed-process';
import { scratchFolder } from './scratch-folder';

export const TEST_MODEL = 'smollm2:135m';
export const TEST_WHISPER_MODEL = 'Systran/faster-whisper-tiny';

export interface RealServer {
  url: string;
  process: ManagedProcess;
  folder: string;
  /** After a kill: starts it again on the same port and folder. */
  revive(): Promise<void>;
  remove(): Promise<void>;
}

export function testModelFile(): string {
  return located('model');
}

async function start(
  scheme: string,
  ready: RegExp,
  launch: (port: string, folder: string) => ManagedProcess,
): Promise<RealServer> {
  const folder = scratchFolder();
  const port = String(await freePort());
  const server = {
    url: `${scheme}://127.0.0.1:${port}`,
    folder: folder.path,
    process: launch(port, folder.path),
    async revive(): Promise<void> {
      server.process = launch(port, folder.path);
      await server.process.printed(ready);
    },
    async remove(): Promise<void> {
      await server.process.stop('SIGKILL');
      folder.remove();
    },
  };
  await server.process.printed(ready);
  return server;
}

/** Only a graceful stop also ends the processes that a server has started. */
function stoppedGracefully(server: RealServer): RealServer {
  const remove = server.remove.bind(server);
  // Not a copy, whose `process` would stay the dead one after `revive`.
  return Object.assign(server, { remove: () => server.process.stop('SIGTERM').then(remove) });
}

/** It saves nothing, so it comes back empty. */
export function startRedis(): Promise<RealServer> {
  return start('redis', /Ready to accept connections/, (port, folder) => {
    const flags = ['--bind', '127.0.0.1', '--port', port, '--dir', folder, '--save', ''];
    return new ManagedProcess(located('redis-server'), flags);
  });
}

export function startMongodb(): Promise<RealServer> {
  return start('mongodb', /Waiting for connections/, (port, folder) => {
    const flags = ['--bind_ip', '127.0.0.1', '--port', port, '--dbpath', folder, '--nounixsocket', '--quiet'];
    const parameters = ['ttlMonitorSleepSecs=1', 'enableTestCommands=1'].flatMap((each) => ['--setParameter', each]);
    return new ManagedProcess(located('mongod'), [...flags, ...parameters]);
  });
}

/** With the test model registered but not loaded. */
export async function startOllama(): Promise<RealServer> {
  const binary = located('ollama');
  const server = await start('http', /Listening on/, (port, folder) => {
    const settings = { HOME: folder, OLLAMA_HOST: `127.0.0.1:${port}`, OLLAMA_MODELS: folder, OLLAMA_NO_CLOUD: '1' };
    return new ManagedProcess(binary, ['serve'], settings);
  });
  const modelfile = join(server.folder, 'Modelfile');
  writeFileSync(modelfile, `FROM ${testModelFile()}\n`);
  const environment = { HOME: server.folder, OLLAMA_HOST: server.url };
  const creation = new ManagedProcess(binary, ['create', TEST_MODEL, '-f', modelfile], environment);
  if ((await creation.exited) !== 0) throw new Error(`The test model could not be registered:\n${creation.output}`);
  return stoppedGracefully(server);
}

/** llama.cpp's server with the test model loaded. Each slot has a window of 1,024 tokens. */
export function startLlamaServer(slots: number): Promise<RealServer> {
  return start('http', /server is listening/, (port) => {
    const model = ['--model', testModelFile(), '--alias', TEST_MODEL, '--threads', '1'];
    const size = ['--parallel', String(slots), '--ctx-size', String(slots * 1024)];
    return new ManagedProcess(located('llama-server'), ['--host', '127.0.0.1', '--port', port, ...model, ...size]);
  });
}

/** Scrapes these servers every second, as the namespace `test`, and loads a file of rules. */
export function startPrometheus(urls: string[], ruleFile: string): Promise<RealServer> {
  return start('http', /Server is ready to receive web requests/, (port, folder) => {
    const targets = urls.map((url) => new URL(url).host);
    const job = { job_name: 'edgeai', static_configs: [{ targets, labels: { namespace: 'test' } }] };
    const config = { global: { scrape_interval: '1s' }, rule_files: [ruleFile], scrape_configs: [job] };
    const file = join(folder, 'prometheus.json');
    writeFileSync(file, JSON.stringify(config));
    const flags = ['--config.file', file, '--storage.tsdb.path', folder, '--web.listen-address', `127.0.0.1:${port}`];
    return new ManagedProcess(located('prometheus'), flags);
  });
}

interface LiteLlmOptions {
  model: string;
  /** An OpenAI-compatible server. */
  upstream: string;
  key: string;
  workers: number;
}

/** LiteLLM's proxy in front of one server, with no database and no logging of requests. */
export async function startLiteLlm({ model, upstream, key, workers }: LiteLlmOptions): Promise<RealServer> {
  const route = { model: `openai/${model}`, api_base: `${upstream}/v1`, api_key: 'none' };
  const config = { model_list: [{ model_name: model, litellm_params: route }], general_settings: { master_key: key } };
  const server = await start('http', new RegExp(`(Application startup complete[^]*){${workers}}`), (port, folder) => {
    const file = join(folder, 'litellm.yaml');
    writeFileSync(file, JSON.stringify(config));
    const flags = ['--config', file, '--host', '127.0.0.1', '--port', port, '--num_workers', String(workers)];
    // It would fetch its price list at start-up.
    const settings = { LITELLM_LOCAL_MODEL_COST_MAP: 'True', LITELLM_MODE: 'PRODUCTION', HOME: folder };
    return new ManagedProcess(located('litellm'), [...flags, '--telemetry', 'False'], settings);
  });
  await eventually(() => fetch(`${server.url}/health/liveliness`));
  return stoppedGracefully(server);
}

/** Runs one of the wrappers in tools/servers with the Python of its environment. */
function wrapper(venv: string, parameters: string[], settings: Record<string, string | undefined>): ManagedProcess {
  const environment = { PYTHONPATH: 'tools/servers', ...settings };
  return new ManagedProcess(join(venv, 'bin/python'), ['-B', '-m', ...parameters], environment);
}

/** Qdrant's engine behind a test wrapper, not its server. It comes back with its data. */
export function startQdrant({ apiKey }: { apiKey?: string } = {}): Promise<RealServer> {
  return start('http', /Listening on/, (port, folder) =>
    wrapper(located('qdrant-engine'), ['qdrant', port, folder], { QDRANT__SERVICE__API_KEY: apiKey }),
  );
}

/** faster-whisper with `TEST_WHISPER_MODEL`, behind a test wrapper that answers as speaches does. */
export function startWhisper(): Promise<RealServer> {
  const venv = located('faster-whisper');
  return start('http', /Listening on/, (port) =>
    wrapper(venv, ['whisper', port, join(venv, 'model')], { OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' }),
  );
}
