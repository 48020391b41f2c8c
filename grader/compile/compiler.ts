// Runs esbuild on untrusted TypeScript. Its parser backtracks and its enums fold strings, so a few
// hundred bytes can cost it hours or gigabytes. Each file therefore gets a process with limits.
import { execFile, type ChildProcess, type ExecFileException } from 'node:child_process';
import { createRequire } from 'node:module';
import { PlatformFault } from '../faults.ts';

const CPU_LIMIT_SECONDS = 2;
const DATA_LIMIT_MIB = 512;
const MAX_OUTPUT_BYTES = 2 ** 21;

const SET_LIMITS = `{ ulimit -c 0; ulimit -t ${CPU_LIMIT_SECONDS}; ulimit -d ${DATA_LIMIT_MIB * 1024}; } 2>/dev/null; exec "$@"`;

// prettier-ignore
const COMMON_FLAGS = [
  '--loader=ts', '--target=es2024', '--legal-comments=none', '--sourcemap=inline',
  '--sources-content=false', '--log-level=error', '--log-limit=1', '--color=false',
];

const FLAGS = {
  // Verbatim, because an import that is never used is still an import.
  solution: [
    '--minify-whitespace',
    '--tsconfig-raw={"compilerOptions":{"verbatimModuleSyntax":true}}',
  ],
  problem: ['--format=cjs'],
};

type Ending = [error: ExecFileException | null, stdout: string, stderr: string];

export type EsbuildResult =
  | { kind: 'compiled'; code: string; map: string }
  /** `byteColumn` counts from 0. */
  | { kind: 'syntaxError'; message: string; line: number; byteColumn: number }
  | { kind: 'tooComplex' };

function findBinary(): string {
  const besideEsbuild = createRequire(createRequire(import.meta.url).resolve('esbuild'));
  return besideEsbuild.resolve(`@esbuild/${process.platform}-${process.arch}/bin/esbuild`);
}

export type Translator = Pick<Compiler, 'compile'>;

/** For plain JavaScript of our own, which needs no process and no way back to its lines. */
export const AS_WRITTEN: Translator = {
  compile: (code) =>
    Promise.resolve({ kind: 'compiled', code, map: '{"version":3,"sources":[],"mappings":""}' }),
};

/** One process for one file. It starts at once and waits, so it can be made ahead of time. */
export class Compiler {
  readonly #child: ChildProcess;
  readonly #ended: Promise<Ending>;

  constructor(kind: keyof typeof FLAGS) {
    const args = ['-c', SET_LIMITS, 'compile', findBinary(), ...COMMON_FLAGS, ...FLAGS[kind]];
    const options = { env: { GOMAXPROCS: '1' }, cwd: '/', maxBuffer: MAX_OUTPUT_BYTES };
    let finish: (ending: Ending) => void;
    this.#ended = new Promise((resolve) => (finish = resolve));
    this.#child = execFile('/bin/sh', args, options, (...ending) => finish(ending));
    this.#child.stdin?.on('error', () => {});
  }

  get isWaiting(): boolean {
    return this.#child.stdin?.writable ?? false;
  }

  async compile(source: string): Promise<EsbuildResult> {
    this.#child.stdin?.end(source);
    return readEnding(await this.#ended);
  }

  /** Without input it ends by itself. */
  dismiss(): void {
    this.#child.stdin?.end();
  }
}

function readEnding([error, stdout, stderr]: Ending): EsbuildResult {
  if (error === null) return splitOffMap(stdout);
  const syntax = /\[ERROR\] (.*)[^]*?<stdin>:(\d+):(\d+):/.exec(stderr);
  if (syntax !== null) {
    const [, message, line, column] = syntax;
    return { kind: 'syntaxError', message, line: Number(line), byteColumn: Number(column) };
  }
  // The kernel enforces the CPU limit with SIGKILL.
  const hitLimit =
    error.signal === 'SIGKILL' ||
    error.code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER' ||
    /out of memory|cannot allocate memory/.test(stderr);
  if (hitLimit) return { kind: 'tooComplex' };
  throw new PlatformFault(`The compiler failed: ${error.signal ?? stderr.slice(0, 300)}`);
}

function splitOffMap(output: string): EsbuildResult {
  const marker = '//# sourceMappingURL=data:application/json;base64,';
  const at = output.lastIndexOf(marker);
  const map = Buffer.from(output.slice(at + marker.length), 'base64').toString();
  return { kind: 'compiled', code: output.slice(0, at), map };
}
