import { loadSettings, type Settings } from '@edgeai/config';
import { hasCode, messageOf, withTimeout } from '@edgeai/errors';
import { createLogger } from '@edgeai/telemetry';
import { EXIT } from '../exit-codes';
import { counted } from '../output/counted';
import { printEither } from '../output/print';
import { checkEmbedder } from './check-embedder';
import { checkDataFolder, checkDisk, usesDataFolder } from './check-folders';
import { checkModels } from './check-models';
import { checkNode } from './check-node';
import { checkPorts } from './check-port';
import { checkRedis } from './check-redis';
import { checkKey, checkStore } from './check-store';
import { checkVectors } from './check-vectors';
import { checkWhisper } from './check-whisper';
import { failed, type Finding, ok } from './finding';
import { withoutSecrets } from './without-secrets';

type Check = () => Finding | Finding[] | Promise<Finding | Finding[]>;
type Result = Finding & { check: string };

const LIMIT_SECONDS = 10;

/** The message of one of our own errors says what to do. */
async function resultsOf(check: string, run: Check): Promise<Result[]> {
  const overdue = (): Finding =>
    failed(`No answer in ${LIMIT_SECONDS} s.`, 'Check its address, and any firewall in between.');
  const findings = await withTimeout(Promise.resolve().then(run), LIMIT_SECONDS * 1000, overdue).catch(
    (error: unknown): Finding => ({ status: 'failed', detail: messageOf(error).replace(' Nothing was changed.', '') }),
  );
  return [findings].flat().map((finding) => ({ check, ...finding }));
}

async function examine(settings: Settings): Promise<Result[]> {
  const logger = createLogger('doctor', 'silent');
  const store = resultsOf('store', () => checkStore(settings));
  const results = await Promise.all([
    resultsOf('node', () => checkNode(usesDataFolder(settings))),
    resultsOf('settings', () => ok(`Valid, for the ${settings.embedded ? 'embedded' : 'cluster'} profile.`)),
    resultsOf('data folder', () => checkDataFolder(settings)),
    store,
    store.then(([found]) => resultsOf('key', () => checkKey(settings, found?.status !== 'failed'))),
    resultsOf('queue', () => checkRedis(settings, logger)),
    resultsOf('vectors', () => checkVectors(settings)),
    resultsOf('model', () => checkModels(settings, logger)),
    resultsOf('embedder', () => checkEmbedder(settings)),
    resultsOf('whisper', () => checkWhisper(settings)),
    resultsOf('disk', () => checkDisk(settings)),
    resultsOf('port', () => checkPorts(settings)),
  ]);
  const hide = (text: string): string => withoutSecrets(text, settings);
  return results
    .flat()
    .map((result) => ({ ...result, detail: hide(result.detail), fix: result.fix && hide(result.fix) }));
}

async function examineAll(): Promise<Result[]> {
  try {
    return await examine(loadSettings());
  } catch (error) {
    if (!hasCode(error, 'misconfigured')) throw error;
    const faults = error.message.split('\n').slice(1);
    const fix = 'Correct it in the environment. The other checks need valid settings.';
    return [
      ...(await resultsOf('node', () => checkNode(false))),
      ...(await resultsOf('settings', () => faults.map((fault) => failed(`${fault.trim()}.`, fix)))),
    ];
  }
}

function linesOf({ status, check, detail, fix }: Result): string[] {
  const label = `${(status === 'failed' ? 'FAILED' : status).padEnd(9)}${check.padEnd(13)}`;
  return [label + detail, ...(fix === undefined ? [] : [`${' '.repeat(label.length)}→ ${fix}`])];
}

/** Looks at what the settings name, and changes none of it. Gives the exit code. */
export async function doctor(options: { json: boolean }): Promise<number> {
  const checks = await examineAll();
  const count = (wanted: Finding['status']): number => checks.filter(({ status }) => status === wanted).length;
  const summary = `${counted(count('failed'), 'failure')}, ${counted(count('warning'), 'warning')}.`;
  printEither(options, { ok: count('failed') === 0, checks }, [...checks.flatMap(linesOf), '', summary].join('\n'));
  return count('failed') === 0 ? EXIT.done : EXIT.failed;
}
