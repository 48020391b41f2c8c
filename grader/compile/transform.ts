// One pass of esbuild, with the way back from its output to the author's own line.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { transform as runEsbuild, type TransformFailure, type TransformOptions } from 'esbuild';
import { PlatformFault } from '../faults.ts';
import type { Location } from '../report.ts';
import type { Position } from '../sandbox/protocol.ts';
import { CompileError } from './compile-error.ts';

const MAX_QUOTED_LENGTH = 200;

export interface Code {
  text: string;
  locate: (position: Position) => Location | null;
}

export function startFrom(source: string): Code {
  return {
    text: source,
    locate({ line, column }) {
      const text = source.split(/[\n\u2028\u2029]/).at(line - 1);
      return text === undefined ? null : { line, column, text: text.slice(0, MAX_QUOTED_LENGTH) };
    },
  };
}

export async function transform(input: Code, options: TransformOptions): Promise<Code> {
  // esbuild would follow a source map that the text names, and our lines would be off.
  const text = input.text.replace(/(?<=\/[/*][#@] )sourceMappingURL=/g, 'sourceMappingURL ');
  const { code, map } = await runEsbuild(text, {
    target: 'es2024',
    legalComments: 'none',
    sourcemap: 'external',
    sourcesContent: false,
    logLevel: 'silent',
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
    ...options,
  }).catch((error: unknown) => {
    throw explainFailure(error, input);
  });
  return {
    text: code,
    locate({ line, column }) {
      const found = originalPositionFor(new TraceMap(map), { line, column: column - 1 });
      return found.line === null
        ? null
        : input.locate({ line: found.line, column: found.column + 1 });
    },
  };
}

function explainFailure(error: unknown, input: Code): Error {
  const first = (error as Partial<TransformFailure>).errors?.at(0);
  if (first === undefined) return new PlatformFault(`The compiler failed: ${String(error)}`);
  const message = `Syntax error: ${first.text.slice(0, 300)}`;
  if (first.location === null) return new CompileError(message);
  const { line, column: bytes, lineText } = first.location;
  const column = Buffer.from(lineText).subarray(0, bytes).toString().length + 1;
  return new CompileError(message, input.locate({ line, column }));
}
