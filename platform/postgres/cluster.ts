// The folder in which the embedded PostgreSQL keeps its data.
import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { chmod, mkdir, mkdtemp, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { SetupError } from '../setup-error.ts';
import { nameWorkingFolder, type Installation } from './installation.ts';

const run = promisify(execFile);

const USER = 'tailbound';
const PASSWORD_FILE = 'tailbound-password';

/** What PostgreSQL's own lock file says about the server that holds it. */
interface Postmaster {
  pid: number;
  port: number;
  state: string;
}

export function locateCluster(dataFolder: string): string {
  return resolve(dataFolder, 'postgres');
}

export async function prepareCluster(cluster: string, installation: Installation): Promise<void> {
  if (!existsSync(cluster)) await createCluster(cluster, installation);
  await handOver(cluster, installation);
  // PostgreSQL insists on this mode, which a copied folder often loses.
  await chmod(cluster, 0o700);
}

export async function readClusterUrl(cluster: string, port: number): Promise<string> {
  const password = await readFile(join(cluster, PASSWORD_FILE), 'utf8');
  return `postgres://${USER}:${password}@127.0.0.1:${port}/postgres?sslmode=disable`;
}

/** The server that is running on the folder, if there is one. */
export async function findPostmaster(cluster: string): Promise<Postmaster | null> {
  const lines = (await readOrEmpty(join(cluster, 'postmaster.pid'))).split('\n');
  const pid = Number(lines[0]);
  if (!(pid > 0 && (await isPostgres(pid)))) return null;
  return { pid, port: Number(lines[3]), state: lines[7]?.trim() ?? '' };
}

/** After a crash the recorded process may be a zombie, or its id may have gone to another. */
async function isPostgres(pid: number): Promise<boolean> {
  const command =
    process.platform === 'linux'
      ? await readOrEmpty(`/proc/${pid}/cmdline`)
      : (await run('ps', ['-o', 'command=', '-p', String(pid)]).catch(() => null))?.stdout;
  return command?.includes('bin/postgres') ?? false;
}

function readOrEmpty(path: string): Promise<string> {
  return readFile(path, 'utf8').catch(() => '');
}

/** Built aside and then moved in, so that an interrupted first start leaves no half cluster. */
async function createCluster(cluster: string, installation: Installation): Promise<void> {
  await mkdir(join(cluster, '..'), { recursive: true, mode: 0o700 });
  const staging = await mkdtemp(`${cluster}-new-`);
  const fresh = join(staging, 'cluster');
  try {
    await mkdir(fresh);
    await writeFile(join(staging, PASSWORD_FILE), randomBytes(24).toString('hex'), { mode: 0o600 });
    await handOver(staging, installation);
    await runInitdb(fresh, installation);
    await rename(join(staging, PASSWORD_FILE), join(fresh, PASSWORD_FILE));
    await rename(fresh, cluster).catch((error: unknown) => {
      // If another start got there first, the lock file decides between the two.
      if (!existsSync(cluster)) throw error;
    });
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}

async function runInitdb(folder: string, installation: Installation): Promise<void> {
  const flags = [
    `--pgdata=${nameWorkingFolder(folder, installation)}`,
    `--username=${USER}`,
    `--pwfile=../${PASSWORD_FILE}`,
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    '--locale=C',
  ];
  const options = { ...installation.owner, cwd: folder, env: { TZ: 'UTC' } };
  await run(join(installation.binFolder, 'initdb'), flags, options).catch((error: Error) => {
    throw new SetupError(`Cannot create the embedded database: ${error.message.trim()}`);
  });
}

async function handOver(folder: string, { owner }: Installation): Promise<void> {
  if (!owner || (await stat(folder)).uid === owner.uid) return;
  await run('chown', ['-R', `${owner.uid}:${owner.gid}`, folder]);
}
