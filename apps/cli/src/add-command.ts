import type { Command } from 'commander';

export function examplesHelp(...examples: string[]): string {
  return `\n${examples.length > 1 ? 'Examples' : 'Example'}:\n${examples.map((line) => `  ${line}`).join('\n')}`;
}

/** A command with what all have: `--json`, and examples in its help. */
export function addCommand(
  parent: Command,
  usage: string,
  description: string,
  ...examples: [string, ...string[]]
): Command {
  return parent
    .command(usage)
    .description(description)
    .option('--json', 'print JSON', false)
    .addHelpText('after', examplesHelp(...examples));
}
