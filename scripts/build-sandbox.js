// Bundles the two files that run inside a sandbox: the process's entry point, and the realm.
import { build } from 'esbuild';
import { root } from './build-stamp.js';
import { replaceFile } from './replace-file.js';

const bundles = [
  { entryPoints: ['grader/sandbox/child.ts'], outfile: 'dist/sandbox/child.cjs', platform: 'node' },
  {
    entryPoints: ['grader/sandbox/realm/main.ts'],
    outfile: 'dist/sandbox/realm.js',
    format: 'iife',
    // SES refuses to start in sloppy mode.
    banner: { js: "'use strict';" },
    // Every sandbox parses this file, so it is kept small. Names stay: SES looks at some.
    minifyWhitespace: true,
    legalComments: 'eof',
  },
];

export async function buildSandbox() {
  for (const bundle of bundles) {
    const options = { absWorkingDir: root, bundle: true, target: 'es2024', write: false };
    const [{ path, contents }] = (await build({ ...options, ...bundle })).outputFiles;
    await replaceFile(path, contents);
  }
}
