import type { Command } from 'commander';
import type { ReplayOptions } from '../local/replay.ts';
import { createSeedOption } from '../local/seed-option.ts';

export function registerReplay(program: Command): void {
  program
    .command('replay')
    .description('run one trial again, and show its input and logs')
    .argument('<problem>', "a bundled problem's slug, or a problem's folder")
    .argument('<file>', 'your TypeScript or JavaScript file')
    .requiredOption('--trial <trial>', 'a trial from a report, or case:number, or a number')
    .addOption(createSeedOption())
    .option('--json', 'print the trial as JSON')
    .action(async (problem: string, file: string, options: ReplayOptions) => {
      const { replay } = await import('../local/replay.ts');
      await replay(problem, file, options);
    });
}
