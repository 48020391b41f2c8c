// A problem package as data: its files, and a version named by their content.
import { createHash } from 'node:crypto';
import { MAX_SOURCE_BYTES, normalizeText } from '../compile/source-text.ts';
import { ProblemFault, Refusal } from '../faults.ts';

export interface ProblemPackage {
  slug: string;
  version: string;
  /** By path within the package. */
  files: Record<string, string>;
}

export const MAX_PACKAGE_FILES = 64;
export const MAIN_FILES = ['problem.ts', 'statement.md', 'starter.ts', 'reference.ts'];

const SOLUTION_PATH = /^solutions\/(accepted|rejected)\/[^./\\\p{C}][^/\\\p{C}]{0,80}\.[tj]s$/u;

export function isPackageFile(path: string): boolean {
  return MAIN_FILES.includes(path) || SOLUTION_PATH.test(path);
}

export function createProblemPackage(slug: string, files: Record<string, string>): ProblemPackage {
  const paths = Object.keys(files).sort();
  if (paths.length > MAX_PACKAGE_FILES) {
    throw new Refusal(`A problem may have ${MAX_PACKAGE_FILES} files, not ${paths.length}.`);
  }
  const entries = paths.map((path) => [path, checkFile(path, normalizeText(files[path]))] as const);
  const version = createHash('sha256').update(JSON.stringify(entries)).digest('hex');
  return { slug, version, files: Object.fromEntries(entries) };
}

function checkFile(path: string, text: string): string {
  if (!isPackageFile(path)) {
    throw new Refusal(
      `"${path.slice(0, 120)}" has no place in a problem. Its files are ${MAIN_FILES.join(', ')}, ` +
        'solutions/accepted/*.ts and solutions/rejected/*.ts.',
    );
  }
  if (Buffer.byteLength(text) > MAX_SOURCE_BYTES) refuseLargeFile(path);
  return text;
}

export function refuseLargeFile(path: string): never {
  throw new Refusal(`${path} is larger than the limit of ${MAX_SOURCE_BYTES / 1024} KiB.`);
}

export function requireFile({ files }: ProblemPackage, path: string): string {
  if (!Object.hasOwn(files, path)) throw new ProblemFault('The file is missing.', path);
  return files[path];
}
