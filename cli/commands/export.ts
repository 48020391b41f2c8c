import type { Command } from 'commander';
import { createCourseOption } from '../client/course-option.ts';
import type { ExportProblemOptions } from '../client/export-problem.ts';

export function registerExport(program: Command): void {
  program
    .command('export')
    .description("write one of your course's problems as a folder, or a question as a file")
    .argument('<slug>', 'the problem or question')
    .argument('[path]', 'where to write; named after the slug unless given')
    .addOption(createCourseOption())
    .option('--draft', 'write the draft, not the version that grades')
    .action(async (slug: string, path: string | undefined, options: ExportProblemOptions) => {
      const { exportProblem } = await import('../client/export-problem.ts');
      await exportProblem(slug, path, options);
    });
}
