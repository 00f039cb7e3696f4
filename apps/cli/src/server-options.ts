import { type Command, Option } from 'commander';
import { addCommand } from './add-command';

export interface ServerOptions {
  url?: string;
  token?: string;
  user: string;
  json: boolean;
}

const GROUP = 'The server:';

/** A command that talks to a running server. */
export function addServerCommand(...description: Parameters<typeof addCommand>): Command {
  const options = [
    new Option('--url <url>', 'its address; by default PORT on this machine').env('EDGEAI_URL'),
    new Option('--token <token>', 'a JWT or an API key; by default one is signed').env('EDGEAI_TOKEN'),
    new Option('--user <name>', 'whom a token is signed for').default('owner'),
  ];
  return options.reduce((command, option) => command.addOption(option.helpGroup(GROUP)), addCommand(...description));
}
