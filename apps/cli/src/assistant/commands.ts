import { type Command, Option } from 'commander';
import { addServerCommand } from '../server-options';
import type { AskOptions } from './ask';
import type { DialogueOptions } from './dialogue';
import type { SearchOptions } from './search';

function withDialogueOptions(command: Command): Command {
  return command
    .addOption(new Option('-c, --continue', 'go on with your latest conversation').conflicts('conversation'))
    .option('--conversation <id>', 'go on with this conversation')
    .option('--time-zone <name>', "by default your setting or, if that is UTC, this machine's");
}

export function addAssistantCommands(program: Command): void {
  withDialogueOptions(
    addServerCommand(
      program,
      'chat',
      'talk to the assistant; from a pipe, each line is a message',
      'edgeai chat',
      'edgeai chat --json < messages.txt',
    ),
  ).action(async (options: DialogueOptions) => {
    process.exitCode = await (await import('./chat')).chat(options);
  });

  withDialogueOptions(
    addServerCommand(
      program,
      'ask [message...]',
      'send one message, followed by whatever is piped in',
      'edgeai ask "Who should I reconnect with?"',
      'edgeai ask "Summarise this:" < minutes.txt',
      'edgeai ask --image receipt.jpg "What is the total?"',
    ),
  )
    .option('-i, --image <file>', 'a PNG, JPEG or WebP file; up to four', (file, earlier?: string[]) => [
      ...(earlier ?? []),
      file,
    ])
    .option('-y, --yes', 'if it asks for confirmation, give it', false)
    .action(async (words: string[], options: AskOptions) => {
      process.exitCode = await (await import('./ask')).ask(words, options);
    });

  addServerCommand(
    program,
    'search <query...>',
    'search your records by words and meaning',
    'edgeai search notice period --in documents,journal',
  )
    .option('--in <kinds>', 'documents, journal, connections, voice-notes, chats or knowledge, with commas')
    .option('-n, --limit <count>', 'how many results', '10')
    .action(async (words: string[], options: SearchOptions) => (await import('./search')).search(words, options));
}
