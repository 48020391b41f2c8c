import type { Command } from 'commander';
import { Refusal } from '../../grader/faults.ts';
import { askForOption, askForPassword } from '../prompt.ts';
import { Lifetime } from '../server/lifetime.ts';
import { createDataOption } from '../server/options.ts';

export function registerCreateAdmin(program: Command): void {
  program
    .command('create-admin')
    .description('make an administrator, or give one a new password; run it on the server')
    .addOption(createDataOption())
    .option('--email <address>', 'the address with which they sign in')
    .option('--name <name>', 'their full name')
    .action(createAdmin);
}

async function createAdmin(options: {
  data: string;
  email?: string;
  name?: string;
}): Promise<void> {
  const email = options.email ?? (await askForOption('Email', '--email'));
  const name = options.name ?? (await askForOption('Name', '--name'));
  const password = await askForPassword('New password');
  const { connect } = await import('../server/connect.ts');
  const { resetUser } = await import('../../api/accounts/users.ts');
  const { ApiError } = await import('../../api/errors.ts');
  await Lifetime.run(async (lifetime) => {
    const { db } = await connect(lifetime, options.data, 'join-or-start');
    const user = await resetUser(db, { email, name, password }, true).catch((error: unknown) => {
      throw error instanceof ApiError ? new Refusal(error.message) : error;
    });
    console.log(`${user.email} is an administrator.`);
  });
}
