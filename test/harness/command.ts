// Runs the built `tailbound` command as a user would, with a home and working folder of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from '@jest/globals';
import { waitFor } from './wait-for.ts';

/** The Node that runs npm. Tests themselves run under the sandbox's pinned Node. */
export const machineNode = process.env.npm_node_execpath ?? process.execPath;

export function useShell() {
  // Closed to other users and with a space in its name, as homes are.
  const home = mkdtempSync(join(tmpdir(), 'tailbound home '));
  const started = [];
  afterAll(async () => {
    for (const command of started) await command.stop('SIGTERM');
    rmSync(home, { recursive: true });
  });

  function startProgram(program, args, { env = {}, input = '' } = {}) {
    const child = spawn(program, args, {
      cwd: home,
      env: { PATH: process.env.PATH, HOME: home, ...env },
      // A group of its own, so that a signal can reach all of it, as Ctrl-C does.
      detached: true,
    });
    child.stdin.end(input);
    const output = { stdout: '', stderr: '' };
    child.stdout.on('data', (text) => (output.stdout += text));
    child.stderr.on('data', (text) => (output.stderr += text));
    const isRunning = () => child.exitCode === null && child.signalCode === null;
    const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
    const command = {
      pid: child.pid,
      ended,
      stop(signal) {
        if (isRunning()) process.kill(-child.pid, signal);
        return ended;
      },
      waitForOutput: (pattern) =>
        waitFor(() => {
          if (!isRunning()) throw new Error(`It ended early: ${output.stderr}`);
          return pattern.exec(output.stdout);
        }),
    };
    started.push(command);
    return command;
  }

  function start(args, { node = machineNode, ...options } = {}) {
    return startProgram(node, [resolve('dist/tailbound.js'), ...args], options);
  }

  return { home, startProgram, start, run: (args, options = {}) => start(args, options).ended };
}
