import type { Command } from 'commander';
import { createDataOption } from '../server/options.ts';

export function registerDoctor(program: Command): void {
  program
    .command('doctor')
    .description('check this machine and its installation, and change nothing')
    .addOption(createDataOption())
    .option('--json', 'print the findings as JSON')
    .action(async (options: { data: string; json?: boolean }) => {
      const { runDoctor } = await import('../doctor/run-doctor.ts');
      await runDoctor(options);
    });
}
