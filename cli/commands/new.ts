import type { Command } from 'commander';

export function registerNew(program: Command): void {
  program
    .command('new')
    .description('write a working problem package to start from')
    .argument('<slug>', 'the name of the problem, and of its folder')
    .action(async (slug: string) => {
      const { createProblem } = await import('../local/new-problem.ts');
      await createProblem(slug);
    });
}
