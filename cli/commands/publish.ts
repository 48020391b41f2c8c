import type { Command } from 'commander';
import { createCourseOption } from '../client/course-option.ts';
import type { PublishOptions } from '../client/publish.ts';

export function registerPublish(program: Command): void {
  program
    .command('publish')
    .description('have the server validate a problem or a question, and publish it in your course')
    .argument('<path>', "a problem's folder, or a question's .md file; its name is the slug")
    .addOption(createCourseOption())
    .option('--set <slug>', 'the problem set to put it in, which is made if there is none')
    .option('--repin', 'grade with this version from now on, even if students have made attempts')
    .option('--json', 'print the result as JSON')
    .action(async (path: string, options: PublishOptions) => {
      const { publish } = await import('../client/publish.ts');
      await publish(path, options);
    });
}
