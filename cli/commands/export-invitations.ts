import type { Command } from 'commander';
import { createCourseOption } from '../client/course-option.ts';
import type { ExportOptions } from '../client/write-export.ts';

export function registerExportInvitations(program: Command): void {
  program
    .command('export-invitations')
    .description('make a link for each member who needs an invitation, as CSV')
    .addOption(createCourseOption())
    .option('--section <name>', 'only this section')
    .option('--output <file>', 'write to this file, which only you can read')
    .action(async (options: ExportOptions) => {
      const { exportInvitations } = await import('../client/export-invitations.ts');
      await exportInvitations(options);
    });
}
