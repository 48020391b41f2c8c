// A reader's terminal: a shell in an empty folder in which the package is installed.
import { mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { expect } from '@jest/globals';
import { machineNode } from '../harness/command.ts';

export function createTerminal({ home, startProgram }) {
  const bin = join(home, 'node_modules/.bin');
  mkdirSync(bin, { recursive: true });
  symlinkSync(resolve('dist/tailbound.js'), join(bin, 'tailbound'));
  const ownEnv = {
    PATH: [bin, dirname(machineNode), process.env.PATH].join(delimiter),
    // Whatever a page tells npm to do, it asks no registry.
    npm_config_offline: 'true',
    npm_config_update_notifier: 'false',
  };

  const start = (line, env = {}, input = '') =>
    startProgram('bash', ['-c', line], { env: { ...ownEnv, ...env }, input });

  /** Returns what the command printed. */
  async function run(line, env = {}, { status = 0, input = '' } = {}) {
    const ended = await start(line, env, input).ended;
    const output = ended.stdout + ended.stderr;
    expect(`${line}\nexited with ${ended.status}\n${output}`).toContain(`exited with ${status}\n`);
    return output;
  }

  return { home, start, run };
}

/** The settings under which commands act as `person`. */
export const actAs = ({ url, token }, course) => ({
  TAILBOUND_URL: url,
  TAILBOUND_TOKEN: token,
  TAILBOUND_COURSE: course,
});
