import type { Command } from 'commander';
import { addCommand, examplesHelp } from '../add-command';
import { addServerCommand, type ServerOptions } from '../server-options';
import type { RegisterOptions } from './register-model';

const MODEL_ACTIONS = [
  ['pull', 'download a model to every node that lacks it'],
  ['warm', 'load a model on every node'],
  ['unload', 'unload a model on every node'],
  ['remove', 'delete a model from every node'],
] as const;

function addInspection(pool: Command): void {
  addServerCommand(pool, 'nodes', 'list the nodes, with their health, slots and models', 'edgeai pool nodes').action(
    async (options: ServerOptions) => (await import('./inspect-pool')).listNodes(options),
  );
  addServerCommand(pool, 'queues', 'list the queues, with the jobs in each', 'edgeai pool queues').action(
    async (options: ServerOptions) => (await import('./inspect-pool')).listQueues(options),
  );
  addServerCommand(pool, 'dead', 'list the jobs that have used up their attempts', 'edgeai pool dead').action(
    async (options: ServerOptions) => (await import('./inspect-pool')).listDeadLetters(options),
  );
  addServerCommand(pool, 'retry', 'queue dead-lettered jobs again', 'edgeai pool retry --queue indexing')
    .argument('[id]', 'by default all of them')
    .option('--queue <name>', 'only those of this queue')
    .action(async (id: string | undefined, options: ServerOptions & { queue?: string }) =>
      (await import('./inspect-pool')).retryDeadLetters({ id, queue: options.queue }, options),
    );
}

function addModelCommands(model: Command): void {
  for (const [action, description] of MODEL_ACTIONS) {
    addServerCommand(model, action, description, `edgeai model ${action} llama3.2:3b`)
      .argument('<model>')
      .action(async (name: string, options: ServerOptions) =>
        (await import('./change-model')).changeModel({ action, model: name }, options),
      );
  }
  addServerCommand(
    model,
    'register',
    'make a model on every node from a GGUF file, or from an installed model and a LoRA adapter',
    'edgeai model register my-model --file ./my-model.gguf',
  )
    .argument('<model>', 'the name to give it')
    .option('--file <path>', 'a GGUF model')
    .option('--from <model>', 'an installed model to build on')
    .option('--adapter <path>', 'a LoRA adapter in GGUF format')
    .option('--template <path>', "a file with the chat template, in Ollama's syntax")
    .option('--system <text>', 'the default system prompt')
    .action(async (name: string, options: RegisterOptions) =>
      (await import('./register-model')).registerModel(name, options),
    );
  addCommand(
    model,
    'fit',
    'estimate which models fit the memory of this machine',
    'edgeai model fit --parameters 8 --memory 12',
  )
    .option('--parameters <billions>', 'ask about a model of this size')
    .option('--quantisation <name>', 'such as q8_0 or f16', 'q4_k_m')
    .option('--context <tokens>', 'by default EDGEAI_CONTEXT_TOKENS')
    .option('--slots <count>', 'calls at once, each with a context of its own', '1')
    .option('--memory <GiB>', "such as a GPU's; by default this machine's")
    .action(async (options: unknown) => (await import('./print-fit')).printFit(options));
}

export function addPoolCommands(program: Command): void {
  addInspection(
    program
      .command('pool')
      .description('inspect the inference nodes and the queues')
      .addHelpText('after', examplesHelp('edgeai pool nodes')),
  );
  addModelCommands(
    program
      .command('model')
      .description('manage the models of all nodes')
      .addHelpText('after', examplesHelp('edgeai model pull llama3.2:3b')),
  );
}
