import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { waitFor } from '../harness/wait-for.ts';

/** One process that stands in for a container. */
export class Service {
  /** All that it has printed, over all its lives. */
  stdout = '';
  stderr = '';

  constructor({ command, healthcheck, readyLine, options }) {
    Object.assign(this, { command, healthcheck, readyLine, options });
  }

  get isRunning() {
    return this.child?.exitCode === null && this.child.signalCode === null;
  }

  /** Returns once the service's own health check passes. */
  async start() {
    const [program, ...args] = this.command;
    let output = '';
    this.child = spawn(program, args, { ...this.options, stdio: ['ignore', 'pipe', 'pipe'] });
    this.ended = once(this.child, 'close');
    for (const stream of ['stdout', 'stderr']) {
      this.child[stream].on('data', (text) => {
        output += text;
        this[stream] += text;
      });
    }
    await waitFor(() => {
      if (!this.isRunning) throw new Error(`${program} ended early: ${output}`);
      return this.readyLine.test(output) && this.isHealthy();
    });
  }

  isHealthy() {
    const [kind, ...words] = this.healthcheck;
    const [program, ...args] = kind === 'CMD-SHELL' ? ['sh', '-c', ...words] : words;
    return promisify(execFile)(program, args, this.options).then(
      () => true,
      () => false,
    );
  }

  /** Returns the exit status. */
  async stop(signal) {
    if (this.isRunning) this.child.kill(signal);
    return (await this.ended)?.[0];
  }
}
