// Bundles the programs that the grader starts: the sandbox with its realm, and the compiler.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './build-stamp.js';
import { replaceFile } from './replace-file.js';

const realmFile = join(root, 'dist/sandbox/realm.js');
const cacheFile = `${realmFile}.${process.platform}-${process.arch}.cache`;
const pinnedNode = join(root, 'node_modules/.bin/node');

const bundles = [
  {
    entryPoints: ['grader/compile/esbuild-process.ts'],
    outfile: 'dist/esbuild-process.js',
    format: 'esm',
    packages: 'external',
  },
  { entryPoints: ['grader/sandbox/child.ts'], outfile: 'dist/sandbox/child.cjs', platform: 'node' },
  {
    entryPoints: ['grader/sandbox/realm/main.ts'],
    outfile: realmFile,
    format: 'iife',
    // SES refuses to start in sloppy mode.
    banner: { js: "'use strict';" },
    // Every sandbox reads this file, so it is kept small. Names stay: SES looks at some.
    minifyWhitespace: true,
    legalComments: 'eof',
  },
];

export async function buildSandbox() {
  // V8 would take the old bytecode for any new source of the same length.
  rmSync(cacheFile, { force: true });
  for (const bundle of bundles) {
    const options = { absWorkingDir: root, bundle: true, target: 'es2024', write: false };
    const [{ path, contents }] = (await build({ ...options, ...bundle })).outputFiles;
    await replaceFile(path, contents);
  }
  if (existsSync(pinnedNode)) await replaceFile(cacheFile, compileToBytecode());
}

function compileToBytecode() {
  const script = join(root, 'grader/sandbox/print-code-cache.ts');
  const options = { input: readFileSync(realmFile), env: {}, maxBuffer: 2 ** 24 };
  return execFileSync(pinnedNode, [script], options);
}
