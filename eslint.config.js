import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import typescript from 'typescript-eslint';

const tests = ['**/*.spec.ts', '**/*.cluster.ts', '**/*.contract.ts', '**/*.fixture.ts', 'e2e/**/*.ts'];

/** What each kind of project may import. */
const layers = {
  'type:base': ['type:base'],
  'type:mechanism': ['type:base', 'type:mechanism'],
  'type:subject': ['type:base', 'type:mechanism', 'type:subject'],
  'type:hosting': ['type:base', 'type:mechanism'],
  'type:service': ['type:base', 'type:mechanism', 'type:subject', 'type:hosting'],
  'type:cli': ['type:base', 'type:mechanism', 'type:subject', 'type:hosting', 'type:service'],
  'type:web': ['type:base'],
  'type:testing': ['type:base'],
  'type:e2e': [],
  'type:bench': ['type:base', 'type:mechanism', 'type:subject', 'type:testing'],
};

const frameworkImports = ['@nestjs/*', 'fastify', '@fastify/*', 'ws', 'undici'];

function boundaries(alsoAllowed) {
  const depConstraints = Object.entries(layers).map(([sourceTag, allowed]) => ({
    sourceTag,
    onlyDependOnLibsWithTags: [...allowed, ...alsoAllowed],
    bannedExternalImports: ['type:base', 'type:subject'].includes(sourceTag) ? frameworkImports : [],
  }));
  return { '@nx/enforce-module-boundaries': ['error', { depConstraints }] };
}

/** Each driver belongs to one lib. */
const drivers = {
  'libs/messaging': ['bullmq', 'ioredis'],
  'libs/store': ['mongodb', 'better-sqlite3'],
  'libs/models': ['ollama', 'node-llama-cpp'],
  'libs/vectors': ['@qdrant', 'sqlite-vec'],
  'libs/embeddings': ['onnxruntime-node', 'onnxruntime-web'],
};

const deafFetch = {
  selector: "Property[key.name='redirect'][value.value='error']",
  message: "After a garbage collection, such a fetch no longer heeds its signal. 'manual' follows no redirect either.",
};

function driversOutside(owner) {
  const foreign = Object.entries(drivers).filter(([lib]) => lib !== owner);
  const selectors = foreign.flatMap(([lib, names]) =>
    names.map((name) => ({
      selector: `:matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration)[source.value=/^${name}($|\\W)/]`,
      message: `Only ${lib} may import ${name}.`,
    })),
  );
  return { 'no-restricted-syntax': ['error', ...selectors, deafFetch] };
}

export default defineConfig(
  { ignores: ['dist', 'coverage', '.nx', 'libs/client/src/schema.ts'] },
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } } },
  {
    files: ['**/*.ts', '**/*.tsx'],
    ignores: tests,
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { '@nx': nx },
    rules: {
      ...boundaries([]),
      ...driversOutside(),
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': 'error',
      // Nest and ws declare plain option objects and sockets as classes.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      'no-console': 'error',
      'no-restricted-properties': [
        'error',
        { object: 'process', property: 'env', message: 'Settings are read in libs/config.' },
      ],
    },
  },
  ...Object.keys(drivers).map((lib) => ({ files: [`${lib}/**/*.ts`], ignores: tests, rules: driversOutside(lib) })),
  { files: ['libs/config/**/*.ts', 'libs/testing/**/*.ts'], rules: { 'no-restricted-properties': 'off' } },
  {
    files: ['apps/web/src/**/*.{ts,tsx}'],
    ignores: tests,
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector:
            ':matches(JSXIdentifier, Identifier)[name=/^(dangerouslySetInnerHTML|innerHTML|outerHTML|insertAdjacentHTML)$/]',
          message: 'Text never becomes markup.',
        },
      ],
    },
  },
  { files: ['bench/**/*.ts'], rules: { 'no-console': 'off' } },
  // Adapters over synchronous drivers are async only to fit their port, and so that a throw becomes a rejection.
  { files: ['**/sqlite-driver.ts', '**/in-process-*.ts'], rules: { '@typescript-eslint/require-await': 'off' } },
  {
    files: tests,
    extends: [typescript.configs.recommended],
    plugins: { '@nx': nx },
    rules: boundaries(['type:testing']),
  },
);
