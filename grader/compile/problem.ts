import { ProblemFault } from '../faults.ts';
import { CompileError } from './compile-error.ts';
import { refuseImports } from './imports.ts';
import { escapeRefusedText, listFreeNames } from './module-code.ts';
import type { CompiledModule } from './solution.ts';
import { parseSyntax } from './syntax.ts';
import { startFrom, transform } from './transform.ts';

const KIT = 'tailbound/kit';

/** Compiles problem.ts into a module that returns its default export. */
export async function compileProblem(source: string): Promise<CompiledModule> {
  try {
    // Without verbatim imports, so that types may be imported from the kit like anything else.
    const code = await transform(startFrom(source), {
      loader: 'ts',
      format: 'cjs',
      tsconfigRaw: {},
    });
    const syntax = parseSyntax(code);
    refuseImports(syntax, [KIT], `problem.ts may import only "${KIT}".`);
    const body = `${escapeRefusedText(code.text)}return module.exports.default;`;
    return { module: { body, freeNames: listFreeNames(syntax) }, locate: code.locate };
  } catch (error) {
    if (error instanceof RangeError) throw new ProblemFault('The code is nested too deeply.');
    if (!(error instanceof CompileError)) throw error;
    throw new ProblemFault(error.message, 'problem.ts', error.location?.line);
  }
}
