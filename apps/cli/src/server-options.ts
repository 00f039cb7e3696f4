import { type Command, Option } from 'commander';

export interface ServerOptions {
  url?: string;
  token?: string;
  user: string;
  json: boolean;
}

/** The options of every command that talks to a running server. */
export function withServerOptions(command: Command): Command {
  return command
    .addOption(new Option('--url <url>', 'the server; by default PORT on this machine').env('EDGEAI_URL'))
    .addOption(new Option('--token <token>', 'a JWT or an API key; by default one is signed').env('EDGEAI_TOKEN'))
    .option('--user <name>', 'whom a token is signed for', 'owner')
    .option('--json', 'print JSON', false);
}
