import { type Command, Option } from 'commander';
import { examplesHelp } from '../add-command';
import { addServerCommand, type ServerOptions } from '../server-options';
import type { RunOptions } from './run';

const OUTCOMES = `
It exits with 1 if the run could not start or its file has faults, and with 2 if some rows failed or the run expired or
was cancelled. Ctrl-C cancels the run, and keeps the results so far.`;

const RUN_EXAMPLE = 'run reviews.csv -t "Is this positive? {{text}}" -m llama3.2:3b,qwen3:4b -o answers.csv';

export function addBatchCommands(program: Command): void {
  const batch = program.command('batch').description('run a prompt over the rows of a table, and compare models');
  batch.addHelpText('after', examplesHelp(`edgeai batch ${RUN_EXAMPLE}`));
  const command = (usage: string, description: string, example = usage.replace('<id>', 'run_1a2b')): Command =>
    addServerCommand(batch, usage, description, `edgeai batch ${example}`);

  command('run <file>', 'run a template over a CSV or JSONL file, and wait for it', RUN_EXAMPLE)
    .addOption(new Option('-t, --template <text>', 'the prompt, with {{column}} for values').conflicts('templateFile'))
    .option('--template-file <file>', 'a file that holds the template')
    .option('-m, --model <names>', "repeat it, or use commas; by default the server's", (name, earlier?: string) =>
      earlier === undefined ? name : `${earlier},${name}`,
    )
    .option('-r, --reference <column>', 'the column with the right answers, for scores')
    .option('-o, --output <file>', 'where to save the results: JSONL if it ends in .jsonl, else CSV')
    .option('--system <text>', 'a system message')
    .option('--max-tokens <count>', 'the limit of each answer')
    .option('--temperature <number>', 'by default 0')
    .option('--embedding-model <name>', 'for similarity, or none; by default that of search')
    .option('--timed-rows <count>', 'rows that are sent one at a time to measure latency; by default 10')
    .option('--hours <count>', 'until the run expires; by default 24')
    .option('--encoding <name>', "the file's, in place of detection")
    .addHelpText('after', OUTCOMES)
    .action(async (file: string, options: RunOptions) => {
      process.exitCode = await (await import('./run')).run(file, options);
    });

  command('list', 'list your runs, newest first').action(async (options: ServerOptions) => {
    await (await import('./manage-runs')).listRuns(options);
  });
  command('show <id>', 'show the progress of a run, or its comparison of the models').action(
    async (id: string, options: ServerOptions) => (await import('./manage-runs')).showRun(id, options),
  );
  command(
    'export <id> <file>',
    'save the results so far: JSONL if the file ends in .jsonl, else CSV',
    'export run_1a2b answers.csv',
  ).action(async (id: string, file: string, options: ServerOptions) =>
    (await import('./manage-runs')).exportRun(id, file, options),
  );
  command('cancel <id>', 'stop a run, and keep its results so far').action(async (id: string, options: ServerOptions) =>
    (await import('./manage-runs')).cancelRun(id, options),
  );
  command('delete <id>', 'delete a run and its results').action(async (id: string, options: ServerOptions) =>
    (await import('./manage-runs')).deleteRun(id, options),
  );
}
