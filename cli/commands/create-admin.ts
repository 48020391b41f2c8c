import type { Command } from 'commander';
import type { CreateAdminOptions } from '../server/create-admin.ts';
import { createDataOption } from '../server/options.ts';

export function registerCreateAdmin(program: Command): void {
  program
    .command('create-admin')
    .description('make an administrator, or give one a new password; run it on the server')
    .addOption(createDataOption())
    .option('--email <address>', 'the address with which they sign in')
    .option('--name <name>', 'their full name')
    .action(async (options: CreateAdminOptions) => {
      const { createAdmin } = await import('../server/create-admin.ts');
      await createAdmin(options);
    });
}
