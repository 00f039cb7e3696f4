// Runs schemathesis on a deployment of its own: npm run test:schema -- [--cluster] [--seed N] [--examples N] [--only REGEX]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { Deployment, FakeOllama, FakeWhisper, instanceOf, located } from '@edgeai/testing';
import { seedRecords } from './seed-records';

const { values: options } = parseArgs({
  options: {
    cluster: { type: 'boolean', default: false },
    seed: { type: 'string', default: '1' },
    examples: { type: 'string', default: '30' },
    phases: { type: 'string', default: 'coverage,fuzzing,stateful' },
    only: { type: 'string', default: '' },
  },
});

const CHECKS = [
  'not_a_server_error',
  'status_code_conformance',
  'content_type_conformance',
  'response_headers_conformance',
  'response_schema_conformance',
];
/** These take the model or the records away from the other operations, so they go last. */
const LAST = ['POST /api/(admin/models/|edgeai/stop)', 'DELETE /api/me$'];

async function passes(deployment, { token }, ids, operations) {
  const flags = {
    '--header': `Authorization: Bearer ${token}`,
    '--checks': CHECKS.join(),
    '--include-name-regex': operations,
    '--phases': options.phases,
    '--seed': options.seed,
    '--max-examples': options.examples,
    '--max-redirects': '0',
    '--request-timeout': '60',
    '--suppress-health-check': 'all',
    '--generation-database': 'none',
  };
  const parameters = ['run', `${deployment.url()}/openapi.json`, '--no-shrink', '--continue-on-failure'];
  const env = {
    SCHEMATHESIS_HOOKS: resolve('e2e/src/schema/hooks.py'),
    RECORD_IDS: JSON.stringify(ids),
    PYTHONDONTWRITEBYTECODE: '1',
    PYTHONHASHSEED: '0',
  };
  const run = spawn(located('schemathesis'), [...parameters, ...Object.entries(flags).flat()], {
    cwd: deployment.folder.path,
    env,
    stdio: 'inherit',
  });
  return (await once(run, 'close'))[0] === 0;
}

async function check(deployment) {
  const user = await deployment.user({ role: 'admin' });
  const ids = await seedRecords(user);
  const exported = await fetch(`${deployment.url()}/api/me/export`, {
    headers: { authorization: `Bearer ${user.token}` },
  });
  await writeFile(join(deployment.folder.path, 'export.zip'), exported.body);
  const rounds = options.only ? [options.only] : [`^(?!${LAST.join('|')})`, ...LAST];
  let isSound = true;
  for (const operations of rounds) isSound = (await passes(deployment, user, ids, operations)) && isSound;
  // A fault in a stream or in a job has no status that schemathesis could see.
  const errors = deployment.logs.split('\n').filter((line) => /"level":"(error|fatal)"/.test(line));
  console.log([`The services logged ${errors.length} errors.`, ...errors.slice(0, 20)].join('\n'));
  return isSound && errors.length === 0;
}

const [ollama, whisper] = await Promise.all([FakeOllama.start(), FakeWhisper.start()]);
ollama.installed.push('all-minilm');
ollama.capabilities['llama3.2:3b'] = ['tools', 'vision'];
ollama.alwaysAnswer((answer) => {
  const { format } = answer.body;
  answer.send(format ? JSON.stringify(instanceOf(format === 'json' ? {} : format)) : 'Very well.');
  answer.finish();
});
whisper.alwaysAnswer(200, { text: 'Buy tea.', language: 'en', duration: 1 });
const settings = { EDGEAI_MODE: 'ollama', OLLAMA_URL: ollama.url, WHISPER_URL: whisper.url };
let deployment;
try {
  deployment = await Deployment.start(settings, options.cluster);
  process.exitCode = (await check(deployment)) ? 0 : 1;
} finally {
  await Promise.all([deployment?.remove(), ollama.stop(), whisper.stop()]);
}
