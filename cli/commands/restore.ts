import type { Command } from 'commander';
import { createDataOption } from '../server/options.ts';

export function registerRestore(program: Command): void {
  program
    .command('restore')
    .description('load a backup into an empty database or a new data folder')
    .argument('<file>', 'what `backup` wrote, or - for stdin')
    .addOption(createDataOption())
    .action(async (file: string, { data }: { data: string }) => {
      const { restore } = await import('../server/restore.ts');
      await restore(file, data);
    });
}
