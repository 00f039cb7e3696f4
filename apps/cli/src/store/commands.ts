import { type Command, Option } from 'commander';
import { addCommand } from '../add-command';
import type { BackupOptions } from './backup';
import type { RestoreOptions } from './restore';

/** The commands that open the store themselves, with the server's settings. */
export function addStoreCommands(program: Command): void {
  addCommand(
    program,
    'backup <file>',
    "write everyone's data to one encrypted file, without the key",
    'edgeai backup monday.backup',
    'docker compose exec -T gateway edgeai backup - > monday.backup',
  )
    .option('--force', 'replace the file if it exists', false)
    .option('--no-snapshot', 'on a MongoDB replica set, read twice in place of a snapshot')
    .action(async (file: string, options: BackupOptions) => (await import('./backup')).backup(file, options));

  addCommand(
    program,
    'restore <file>',
    'put a backup of either profile in place of the store',
    'edgeai restore monday.backup --key-file /media/usb/encryption.key',
    'edgeai restore monday.backup --check',
  )
    .option('--key-file <file>', "holds the backup's key, if that is not the key here")
    .addOption(new Option('--check', 'only read the file, and say if it is sound').default(false).conflicts('force'))
    .option('--force', 'delete the data that is here', false)
    .option('--ignore-running', 'go on although EdgeAI is connected to the same MongoDB server', false)
    .action(async (file: string, options: RestoreOptions) => (await import('./restore')).restore(file, options));

  addCommand(
    program,
    'cron',
    'tend facts and summarise idle conversations, once, and report in JSON',
    'edgeai cron',
  ).action(async () => (await import('./cron')).cron());

  addCommand(
    program,
    'migrate',
    'wait for the store, check its key, and bring it to the newest format',
    'edgeai migrate',
  ).action(async (options: { json: boolean }) => (await import('./migrate')).migrate(options));

  addCommand(
    program,
    'rotate-key',
    'put the data under ENCRYPTION_KEY in place of ENCRYPTION_KEY_PREVIOUS, or replace a generated key',
    'ENCRYPTION_KEY=$NEW ENCRYPTION_KEY_PREVIOUS=$OLD edgeai rotate-key',
  ).action(async () => (await import('./rotate-key')).rotateKey());
}
