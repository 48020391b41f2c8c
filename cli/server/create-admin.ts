import { resetUser } from '../../api/accounts/users.ts';
import { ApiError } from '../../api/errors.ts';
import { Refusal } from '../../grader/faults.ts';
import { askForOption, askForPassword } from '../prompt.ts';
import { connect } from './connect.ts';
import { Lifetime } from './lifetime.ts';

export interface CreateAdminOptions {
  data: string;
  email?: string;
  name?: string;
}

export async function createAdmin(options: CreateAdminOptions): Promise<void> {
  const email = options.email ?? (await askForOption('Email', '--email'));
  const name = options.name ?? (await askForOption('Name', '--name'));
  const password = await askForPassword('New password');
  await Lifetime.run(async (lifetime) => {
    const { db } = await connect(lifetime, options.data, 'join-or-start');
    const user = await resetUser(db, { email, name, password }, true).catch((error: unknown) => {
      throw error instanceof ApiError ? new Refusal(error.message) : error;
    });
    console.log(`${user.email} is an administrator.`);
  });
}
