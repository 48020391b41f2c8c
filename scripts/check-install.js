// Installs the package as a user would, in an empty folder with a space in its name, and has it do
// its main job under npm's Node and under Node 26. With --git it installs from the committed HEAD.
/* global fetch */
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './build-stamp.js';

const NOBODY = { uid: 65534, gid: 65534 };
const SOLUTION = 'problems/las-vegas-and-monte-carlo/karger-contraction/reference.ts';

const folder = mkdtempSync(join(tmpdir(), 'tailbound install '));
const installed = join(folder, 'node_modules/tailbound');
const npm = (args, cwd) =>
  execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 2] });

function install() {
  const source = process.argv.includes('--git')
    ? `git+${pathToFileURL(root)}`
    : join(folder, npm(['pack', '--silent', '--pack-destination', folder], root).trim());
  chmodSync(folder, 0o755);
  writeFileSync(join(folder, 'package.json'), '{}');
  npm(['install', '--no-audit', '--no-fund', '--loglevel=error', source], folder);
}

async function checkMainJob(name, node, user = {}) {
  const home = join(folder, name);
  mkdirSync(home);
  chmodSync(home, 0o777);
  const options = {
    cwd: home,
    env: { PATH: '/usr/bin:/bin', HOME: home },
    encoding: 'utf8',
    ...user,
  };
  const bin = join(folder, 'node_modules/.bin/tailbound');
  function expectPass(command, env = {}) {
    const args = [bin, command, 'karger-contraction', join(installed, SOLUTION), '--json'];
    const report = JSON.parse(
      execFileSync(node, args, { ...options, env: { ...options.env, ...env } }),
    );
    assert.equal(report.verdict, 'PASS');
  }

  expectPass('grade');
  const server = spawn(node, [bin, 'serve', '--demo', '--port', '0'], {
    ...options,
    stdio: ['ignore', 'pipe', 2],
  });
  const closed = once(server, 'close');
  try {
    const greeting = String(await Promise.race([once(server.stdout, 'data'), closed]));
    const [url] = /http:\S+/.exec(greeting) ?? assert.fail('The server did not start.');
    const page = await (await fetch(url, { headers: { accept: 'text/html' } })).text();
    const [, script] =
      /<script[^>]* src="([^"]+)"/.exec(page) ?? assert.fail('There is no web app.');
    assert.match((await fetch(new URL(script, url))).headers.get('content-type'), /javascript/);
    const { student } = JSON.parse(
      readFileSync(join(home, '.tailbound/demo-accounts.json'), 'utf8'),
    );
    expectPass('submit', { TAILBOUND_URL: url, TAILBOUND_TOKEN: student.token });
  } finally {
    server.kill();
    await closed;
  }
  console.log(`The installed package works ${name}.`);
}

try {
  install();
  const pinned = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}`;
  const ownNode = process.env.npm_node_execpath ?? process.execPath;
  await checkMainJob("under npm's Node", ownNode);
  const [who, user] = process.getuid() === 0 ? [' as an ordinary user', NOBODY] : ['', {}];
  await checkMainJob(`under Node 26${who}`, join(folder, 'node_modules', pinned, 'bin/node'), user);
} finally {
  rmSync(folder, { recursive: true });
}
