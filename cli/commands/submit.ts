import type { Command } from 'commander';

export function registerSubmit(program: Command): void {
  program
    .command('submit')
    .description('hand in a solution, and wait for its report')
    .argument('<slug>', 'the problem')
    .argument('<file>', 'your TypeScript or JavaScript file')
    .option('--course <slug>', 'the course, if you have several')
    .option('--json', 'print the report as JSON')
    .action(async (slug: string, file: string, options: { course?: string; json?: boolean }) => {
      const { submit } = await import('../client/submit.ts');
      await submit(slug, file, options);
    });
}
