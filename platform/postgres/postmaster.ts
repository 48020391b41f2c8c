// Runs the server as a child that cannot outlive us. A shell holds one end of a pipe, and asks
// for a fast shutdown when the other end closes: by `stop`, or because this process was killed.
// The server has a process group of its own, so Ctrl-C reaches us first and we stop it last.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Log } from '../log.ts';
import { SetupError } from '../setup-error.ts';
import { nameWorkingFolder, type Installation } from './installation.ts';

const TETHER = 'exec 3<&0; (read -r _ <&3; kill -INT $$) 2>/dev/null & exec "$@" 3<&- </dev/null';
const READY = 'database system is ready to accept connections';

export interface RunningPostmaster {
  port: number;
  /** Settles when the server has ended, for whatever reason. */
  ended: Promise<void>;
  stop(): Promise<void>;
}

export async function startPostmaster(
  cluster: string,
  installation: Installation,
  log: Log,
): Promise<RunningPostmaster> {
  const port = await findFreePort();
  const command = [
    join(installation.binFolder, 'postgres'),
    '-D',
    nameWorkingFolder(cluster, installation),
    `--port=${port}`,
    '--listen_addresses=127.0.0.1',
    '--unix_socket_directories=',
    // A failed statement's text could put students' code into the log.
    '--log_min_error_statement=panic',
  ];
  const child = spawn('/bin/sh', ['-c', TETHER, 'sh', ...command], {
    ...installation.owner,
    cwd: cluster,
    env: { LC_ALL: 'C' },
    detached: true,
    stdio: ['pipe', 'ignore', 'pipe'],
  });
  const ended = once(child, 'close').then(() => undefined);

  await new Promise<void>((resolve, reject) => {
    let cause = 'it gave no reason';
    createInterface(child.stderr).on('line', (line) => {
      log.debug({ line }, 'postgres');
      if (line.includes(READY)) resolve();
      if (/FATAL|PANIC|^postgres:/.test(line)) cause = line;
    });
    ended.then(() => reject(new SetupError(`PostgreSQL did not start: ${cause}`)), reject);
  });
  return {
    port,
    ended,
    stop() {
      child.stdin.destroy();
      return ended;
    },
  };
}

export async function findFreePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
