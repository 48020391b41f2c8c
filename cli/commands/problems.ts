import type { Command } from 'commander';
import { createCourseOption } from '../client/course-option.ts';
import type { ListProblemsOptions } from '../client/list-problems.ts';

export function registerProblems(program: Command): void {
  program
    .command('problems')
    .description("list your course's problems")
    .addOption(createCourseOption())
    .option('--json', 'print the list as JSON')
    .action(async (options: ListProblemsOptions) => {
      const { listProblems } = await import('../client/list-problems.ts');
      await listProblems(options);
    });
}
