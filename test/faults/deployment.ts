// The services of docker-compose.yml as plain processes, with its commands, settings and health
// checks. Only the addresses change: everything listens on free loopback ports.
import { execFile, execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { runSql } from '../harness/database.ts';
import { readComposeFile } from './compose-file.ts';
import { Service } from './service.ts';

const DEBIAN_POSTGRES = '/usr/lib/postgresql';
const node = process.env.npm_node_execpath ?? process.execPath;
const tailbound = [node, resolve('dist/tailbound.js')];
const debianFolders = existsSync(DEBIAN_POSTGRES)
  ? readdirSync(DEBIAN_POSTGRES).map((version) => join(DEBIAN_POSTGRES, version, 'bin'))
  : [];
const PATH = [dirname(node), ...debianFolders, process.env.PATH].join(':');

export const missingPrograms = ['initdb', 'redis-server'].filter(
  (program) => spawnSync(program, ['--version'], { env: { PATH } }).status !== 0,
);

const readId = (flag) => Number(execFileSync('id', [flag, 'nobody']));
const nobody = process.getuid() === 0 ? { uid: readId('-u'), gid: readId('-g') } : {};

/** As in the image, Tailbound is not root, unless only root can reach this checkout. */
function chooseUser() {
  const { status } = spawnSync(node, [tailbound[1], '--version'], { ...nobody, cwd: '/' });
  return status === 0 ? nobody : {};
}

/** Below the ports that the system hands out, one of which could go to a client during a restart. */
let nextPort = 10_000 + (process.pid % 200) * 100;

async function takePort() {
  const port = nextPort++;
  const server = createServer().listen(port, '127.0.0.1');
  try {
    await once(server, 'listening');
  } catch {
    return takePort();
  }
  await once(server.close(), 'close');
  return port;
}

export class Deployment {
  services = [];
  secrets = {
    POSTGRES_PASSWORD: randomBytes(16).toString('hex'),
    REDIS_PASSWORD: randomBytes(16).toString('hex'),
  };

  /** Starts PostgreSQL, and Redis if that is to be the queue's backend. */
  async open(backend) {
    this.folder = mkdtempSync('/tmp/tailbound-faults-');
    if (nobody.uid) chownSync(this.folder, nobody.uid, nobody.gid);
    this.ports = { 5432: await takePort(), 6379: await takePort() };
    this.user = chooseUser();
    await this.#startPostgres();
    if (backend !== 'redis') return;
    const { command, ...rest } = this.#describe('redis');
    const confined = [...command, '--bind', '127.0.0.1'];
    this.redis = await this.#start({ ...rest, command: confined }, /Ready to accept/, nobody);
  }

  /** Starts another `api` or `worker`. */
  async add(name) {
    const ports = { 4000: await takePort(), 9464: await takePort() };
    const { command, environment, healthcheck } = this.#describe(name, ports);
    if (!this.redis) delete environment.REDIS_URL;
    const description = { command: [...tailbound, ...command], environment, healthcheck };
    const service = await this.#start(description, /is ready/, this.user);
    return Object.assign(service, { url: `http://127.0.0.1:${ports[4000]}` });
  }

  async close() {
    for (const service of this.services.toReversed()) {
      await service.stop(service === this.postgres ? 'SIGQUIT' : 'SIGKILL');
    }
    if (this.folder) rmSync(this.folder, { recursive: true });
  }

  /** Does what the image's entry point does. */
  async #startPostgres() {
    const { command, ...rest } = this.#describe('postgres');
    const { POSTGRES_USER: user, POSTGRES_PASSWORD: password } = rest.environment;
    writeFileSync(join(this.folder, 'password'), password, { mode: 0o644 });
    const flags = ['-D', 'pg', '-U', user, '--pwfile=password', '--auth=scram-sha-256'];
    await promisify(execFile)('initdb', [...flags, '--encoding=UTF8', '--no-sync'], {
      ...nobody,
      cwd: this.folder,
      env: { PATH },
    });
    const place = ['-D', 'pg', '-h', '127.0.0.1', '-p', `${this.ports[5432]}`, '-k', ''];
    const description = { ...rest, command: [...command, ...place] };
    this.postgres = await this.#start(description, /ready to accept/, nobody);
    const { DATABASE_URL, REDIS_URL } = this.#describe('api').environment;
    Object.assign(this, { databaseUrl: DATABASE_URL, redisUrl: REDIS_URL });
    await runSql(new URL('/postgres', DATABASE_URL).href, `CREATE DATABASE ${user}`);
  }

  #describe(name, ownPorts = {}) {
    const { command, environment, healthcheck } = readComposeFile(this.secrets).services[name];
    const ports = { ...this.ports, ...ownPorts };
    const text = JSON.stringify({
      command: command.split(' '),
      environment,
      healthcheck: healthcheck.test,
    });
    return JSON.parse(
      text
        .replace(/0\.0\.0\.0|(?<=@)(postgres|redis)(?=:)/g, '127.0.0.1')
        .replace(/\b\d{4}\b/g, (port) => ports[port] ?? port),
    );
  }

  async #start({ command, environment, healthcheck }, readyLine, user) {
    const options = { ...user, cwd: this.folder, env: { PATH, ...environment } };
    const service = new Service({ command, healthcheck, readyLine, options });
    this.services.push(service);
    await service.start();
    return service;
  }
}
