import type { Command } from 'commander';
import type { GradeOptions } from '../local/grade.ts';
import { createSeedOption } from '../local/seed-option.ts';

export function registerGrade(program: Command): void {
  program
    .command('grade')
    .description('grade a solution on this machine, without a server')
    .argument('<problem>', "a bundled problem's slug, or a problem's folder")
    .argument('<file>', 'your TypeScript or JavaScript file')
    .addOption(createSeedOption())
    .option('--practice', 'run only the sample cases')
    .option('--json', 'print the report as JSON')
    .action(async (problem: string, file: string, options: GradeOptions) => {
      const { grade } = await import('../local/grade.ts');
      await grade(problem, file, options);
    });
}
