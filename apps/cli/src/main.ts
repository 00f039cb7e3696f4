#!/usr/bin/env node
// Nest's decorators need this first, and the bundler does not keep the order of imports across chunks.
import 'reflect-metadata';
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { DomainError } from '@edgeai/errors';
import { Argument, Command, Option } from 'commander';
import { addBatchCommands } from './batch/commands';
import { exitOnSignalsAsInit } from './exit-on-signals-as-init';
import { limitHeapGrowth } from './limit-heap-growth';
import { addPoolCommands } from './pool/commands';
import { type ServiceName, serviceNames } from './services';

// Relative to dist/, where this file runs from.
const { version } = createRequire(import.meta.url)('../package.json') as { version: string };

// Each command is imported when it runs, so that `edgeai token` does not load a server.
const program = new Command('edgeai')
  .description('A private assistant backend for small local models. Settings come from the environment.')
  .version(version)
  .showHelpAfterError();

program
  .command('serve')
  .description('run every service in one process, or one service on its own')
  .addArgument(new Argument('[service]', 'needs REDIS_URL, MONGODB_URI and the two secrets').choices(serviceNames))
  .option('--no-token', 'print no token, for when the output goes to a log')
  .action(async (service: ServiceName | undefined, options: { token: boolean }) => {
    limitHeapGrowth();
    await (await import('./serve')).serve(service, options.token);
  });

program
  .command('cron')
  .description('promote, expire and reconcile facts and summarise idle conversations, once, and print a report')
  .action(async () => {
    await (await import('./cron')).cron();
  });

program
  .command('migrate')
  .description('wait for the store, check its key and format, and bring it to the newest format')
  .action(async () => {
    await (await import('./migrate')).migrate();
  });

program
  .command('smoke')
  .description('send a message through a running server, check the answer, and delete the conversation')
  .addOption(new Option('--url <url>', 'the gateway; by default PORT on this machine').env('EDGEAI_URL'))
  .option('--model', 'also require an answer from the model', false)
  .option('--timeout <seconds>', 'how long to wait for each answer', '300')
  .action(async (options: unknown) => {
    await (await import('./smoke')).smoke(options);
  });

program
  .command('rotate-key')
  .description('put the data under ENCRYPTION_KEY in place of ENCRYPTION_KEY_PREVIOUS, or replace a generated key')
  .action(async () => {
    await (await import('./rotate-key')).rotateKey();
  });

program
  .command('fetch-embedder')
  .description('download the built-in embedding model into EDGEAI_CACHE_DIR now, and check that it runs')
  .action(async () => {
    await (await import('./fetch-embedder')).fetchEmbedder();
  });

program
  .command('token')
  .description('print a JWT for a user')
  .requiredOption('--user <name>', 'the user, who exists from their first request')
  .option('--admin', 'may start and stop the model', false)
  .option('--days <days>', 'how long the token lasts', '30')
  .action(async (options: unknown) => {
    await (await import('./token')).printToken(options);
  });

addBatchCommands(program);
addPoolCommands(program);

exitOnSignalsAsInit();
try {
  await program.parseAsync();
} catch (error) {
  process.stderr.write(`edgeai: ${error instanceof DomainError ? error.message : inspect(error)}\n`);
  process.exit(1);
}
