#!/usr/bin/env node
// Nest's decorators need this first, and the bundler does not keep the order of imports across chunks.
import 'reflect-metadata';
import { createRequire } from 'node:module';
import { Argument, Command, Help, Option } from 'commander';
import { addCommand, examplesHelp } from './add-command';
import { addAssistantCommands } from './assistant/commands';
import { addBatchCommands } from './batch/commands';
import { EXIT, EXIT_CODES_HELP } from './exit-codes';
import { exitOnSignalsAsInit } from './exit-on-signals-as-init';
import { addImportCommands } from './import/commands';
import { limitHeapGrowth } from './limit-heap-growth';
import { printable } from './output/printable';
import { addPoolCommands } from './pool/commands';
import { type ServiceName, serviceNames } from './services';
import { addStoreCommands } from './store/commands';

// Relative to dist/, where this file runs from.
const { version } = createRequire(import.meta.url)('../package.json') as { version: string };

// Each command is imported when it runs, so that `edgeai token` does not load a server.
const program = new Command('edgeai')
  .description('A private assistant backend for small local models. Settings come from the environment.')
  .version(version)
  .showHelpAfterError('Add --help to see what it takes.')
  .configureHelp({
    optionDescription: (option) => new Help().optionDescription(option).replace(' (default: false)', ''),
  })
  // A shell's wildcard can put any file's name into an error.
  .configureOutput({ writeErr: (text) => process.stderr.write(printable(text)) })
  .addHelpText('after', examplesHelp('edgeai serve', 'edgeai import contacts.vcf', 'edgeai chat'))
  .addHelpText('afterAll', EXIT_CODES_HELP);

const chosen = { json: false };
program.hook('preAction', (_program, command) => {
  chosen.json = command.opts().json === true;
  if (command.name() === 'serve') return;
  // As when `head` has read enough.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit(EXIT.pipeClosed);
    process.stderr.write(`edgeai: Cannot write to standard output: ${error.message}\n`);
    process.exit(EXIT.failed);
  });
});

program
  .commandsGroup('Use it:')
  .command('serve')
  .description('run every service in one process, or one service on its own')
  .addArgument(new Argument('[service]', 'needs REDIS_URL, MONGODB_URI and the two secrets').choices(serviceNames))
  .option('--no-token', 'print no token, for when the output goes to a log')
  .addHelpText('after', examplesHelp('edgeai serve', 'PORT=9000 edgeai serve --no-token'))
  .action(async (service: ServiceName | undefined, options: { token: boolean }) => {
    limitHeapGrowth();
    await (await import('./serve')).serve(service, options.token);
  });

addAssistantCommands(program);
addImportCommands(program);
addBatchCommands(program);

program.commandsGroup('Look after it:');
addCommand(
  program,
  'doctor',
  'check this machine, the settings and each backend, and say how to fix what fails',
  'edgeai doctor',
).action(async (options: { json: boolean }) => {
  const code = await (await import('./doctor/doctor')).doctor(options);
  // A backend that hangs may still hold a connection open.
  process.stdout.write('', () => process.exit(code));
});

addCommand(program, 'token', 'print a JWT for a user', 'edgeai token --user maya --days 90')
  .requiredOption('--user <name>', 'the user, who exists from their first request')
  .option('--admin', 'may start and stop the model', false)
  .option('--days <days>', 'how long the token lasts', '30')
  .action(async (options: unknown) => (await import('./token')).printToken(options));

addPoolCommands(program);
addStoreCommands(program);

addCommand(
  program,
  'smoke',
  'send a message through a running server, check the answer, and delete the conversation',
  'edgeai smoke --model',
)
  .addOption(new Option('--url <url>', 'the gateway; by default PORT on this machine').env('EDGEAI_URL'))
  .option('--model', 'also require an answer from the model', false)
  .option('--timeout <seconds>', 'how long to wait for each answer', '300')
  .action(async (options: unknown) => (await import('./smoke')).smoke(options));

addCommand(
  program,
  'fetch-embedder',
  'download the built-in embedding model into EDGEAI_CACHE_DIR now, and check that it runs',
  'edgeai fetch-embedder',
).action(async (options: { json: boolean }) => (await import('./fetch-embedder')).fetchEmbedder(options));

program.helpCommand(true);
exitOnSignalsAsInit();
try {
  await program.parseAsync();
} catch (error) {
  process.exit((await import('./output/report-failure')).reportFailure(error, chosen.json));
}
