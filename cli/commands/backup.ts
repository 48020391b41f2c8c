import type { Command } from 'commander';
import { createDataOption } from '../server/options.ts';

export function registerBackup(program: Command): void {
  program
    .command('backup')
    .description('save the whole database, also while the server runs')
    .argument('<file>', 'a new file, such as tailbound.jsonl.gz, or - for stdout')
    .addOption(createDataOption())
    .action(async (file: string, { data }: { data: string }) => {
      const { backUp } = await import('../server/backup.ts');
      await backUp(file, data);
    });
}
