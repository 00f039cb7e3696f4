import { type Command, Option } from 'commander';
import { addServerCommand } from '../server-options';
import type { EraseOptions } from './erase';
import type { ExportOptions } from './export';
import type { ImportOptions } from './import-files';
import { kinds } from './kinds';

export function addImportCommands(program: Command): void {
  addServerCommand(
    program,
    'import <path...>',
    'import contacts, calendars, documents, voice notes or an export, from files and folders',
    'edgeai import contacts.vcf calendar.ics ~/Documents/notes',
    'edgeai import prices.csv --as document',
  )
    .addOption(
      new Option('--as <kind>', 'by default each file is known by its content, and then by its name').choices(kinds),
    )
    .option('--dry-run', 'change nothing, and say what would be done', false)
    .option('--encoding <name>', 'of text files, in place of detection')
    .addOption(new Option('--date-order <order>', 'for dates such as 3/4/1980').choices(['dmy', 'mdy']))
    .option('--no-wait', 'do not wait until documents are read and recordings transcribed')
    .action(async (paths: string[], options: ImportOptions) => {
      process.exitCode = await (await import('./import-files')).importFiles(paths, options);
    });

  addServerCommand(
    program,
    'export <file>',
    'save everything of yours in one file, not encrypted',
    'edgeai export mine.zip',
  )
    .option('--force', 'replace the file if it exists', false)
    .action(async (file: string, options: ExportOptions) => (await import('./export')).exportUser(file, options));

  addServerCommand(program, 'erase', 'delete everything of yours, for good', 'edgeai erase --user maya')
    .option('-y, --yes', 'do not ask first', false)
    .action(async (options: EraseOptions) => (await import('./erase')).erase(options));
}
