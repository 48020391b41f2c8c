import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import { Refusal } from '../../grader/faults.ts';
import { formatCommand } from '../format-command.ts';
import { askForOption, askForPassword } from '../prompt.ts';
import { locateDemoAccounts } from '../server/options.ts';
import { toPrintable } from '../text/printable.ts';
import { saveCredentials } from './credentials.ts';
import { request } from './request.ts';
import { chooseUrl, readViewer } from './session.ts';

export interface LoginOptions {
  url?: string;
  email?: string;
  course?: string;
  demo?: string;
  data: string;
}

const accountSchema = z.object({ email: z.string(), password: z.string() });
type Account = z.infer<typeof accountSchema>;

const SIGN_IN = 'mutation ($input: SignInInput!) { signIn(input: $input) { token } }';
const signInSchema = z.object({ signIn: z.object({ token: z.string() }) });

export async function logIn(options: LoginOptions): Promise<void> {
  const url = await chooseUrl(options.url);
  const account = options.demo
    ? await readDemoAccount(options.data, options.demo)
    : await askForAccount(options.email);
  const input = { ...account, label: 'Command line' };
  const { token } = (await request({ url }, signInSchema, SIGN_IN, { input })).signIn;
  const { email, courses } = await readViewer({ url, token });
  const course = options.course ?? (options.demo && 'demo');
  if (course && !courses.includes(course)) {
    throw new Refusal(`You are in no course "${course}". Yours: ${courses.join(', ') || 'none'}.`);
  }
  await saveCredentials({ url, token, course });
  console.log(`Signed in to ${url} as ${toPrintable(email)}. Next: ${formatCommand('problems')}`);
}

async function askForAccount(emailFlag: string | undefined): Promise<Account> {
  const email = emailFlag ?? (await askForOption('Email', '--email'));
  return { email, password: await askForPassword('Password') };
}

async function readDemoAccount(dataFolder: string, role: string): Promise<Account> {
  const file = locateDemoAccounts(dataFolder);
  try {
    const accounts = z
      .record(z.string(), z.unknown())
      .parse(JSON.parse(await readFile(file, 'utf8')));
    return accountSchema.parse(accounts[role]);
  } catch {
    throw new Refusal(`Cannot read ${file}. Give --data the folder of a \`serve --demo\`.`);
  }
}
