import type { Command } from 'commander';
import type { SubmitOptions } from '../client/submit.ts';

export function registerSubmit(program: Command): void {
  program
    .command('submit')
    .description('hand in a solution, and wait for its report')
    .argument('<slug>', 'the problem')
    .argument('<file>', 'your TypeScript or JavaScript file')
    .option('--course <slug>', 'the course, if you have several')
    .option('--practice', 'run only the sample cases, without spending an attempt')
    .option('--json', 'print the report as JSON')
    .action(async (slug: string, file: string, options: SubmitOptions) => {
      const { submit } = await import('../client/submit.ts');
      await submit(slug, file, options);
    });
}
