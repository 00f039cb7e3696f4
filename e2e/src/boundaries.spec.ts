import { ManagedProcess } from '@edgeai/testing';

// The boundary rule passes silently when it has no project graph, so this checks that it can fail.
const script = `
  import { ESLint } from 'eslint';
  import typescript from 'typescript-eslint';
  const eslint = new ESLint({ overrideConfig: typescript.configs.disableTypeChecked });
  const rules = [];
  for (const [filePath, name] of JSON.parse(process.argv[1])) {
    const [{ messages }] = await eslint.lintText("export * from '" + name + "';", { filePath });
    rules.push(messages.map(({ ruleId }) => ruleId).join());
  }
  console.log('rules:' + JSON.stringify(rules));`;

const BOUNDARY = '@nx/enforce-module-boundaries';
const DRIVER = 'no-restricted-syntax';
const imports = [
  ['libs/people/src/index.ts', '@edgeai/store', ''],
  ['libs/store/src/index.ts', 'mongodb', ''],
  ['libs/models/src/index.ts', '@edgeai/people', BOUNDARY],
  ['libs/people/src/index.ts', 'fastify', BOUNDARY],
  ['libs/people/src/index.ts', '@edgeai/testing', BOUNDARY],
  ['apps/gateway/src/index.ts', '@edgeai/inference', BOUNDARY],
  ['apps/gateway/src/index.ts', 'mongodb', DRIVER],
  ['libs/store/src/index.ts', 'ioredis', DRIVER],
  ['libs/routing/src/index.ts', 'ollama/browser', DRIVER],
];

test('the linter refuses imports that cross a module boundary', async () => {
  const graph = new ManagedProcess('npx', ['--no-install', 'nx', 'show', 'projects'], { HOME: process.env.HOME });
  expect(await graph.exited).toBe(0);
  const lint = new ManagedProcess(process.execPath, ['--input-type=module', '-e', script, JSON.stringify(imports)]);
  const [, rules] = await lint.printed(/rules:(.*)\n/);
  expect(JSON.parse(rules)).toEqual(imports.map(([, , rule]) => rule));
});
