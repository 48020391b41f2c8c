import type { Command } from 'commander';

export function registerProblems(program: Command): void {
  program
    .command('problems')
    .description("list your course's problems")
    .option('--course <slug>', 'the course, if you have several')
    .option('--json', 'print JSON')
    .action(async (options: { course?: string; json?: boolean }) => {
      const { listProblems } = await import('../client/list-problems.ts');
      await listProblems(options);
    });
}
