import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { packageRoot } from '../package-root.ts';

/** A declaration file that makes `import type { Rng } from 'tailbound'` work in any editor. */
export async function readStudentTypes(): Promise<string> {
  const types = await readFile(join(packageRoot, 'grader', 'kit', 'rng.ts'), 'utf8');
  return `declare module 'tailbound' {\n${types.replace(/^(?=.)/gm, '  ')}}\n`;
}
