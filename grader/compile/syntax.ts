// The syntax tree and the scopes of compiled JavaScript.
import { getLineInfo, parse, type Node, type Program } from 'acorn';
import { analyze, type Reference, type Variable } from 'eslint-scope';
import type { Location } from '../report.ts';
import { CompileError } from './compile-error.ts';
import type { Code } from './transform.ts';

export interface Syntax {
  code: Code;
  program: Program;
  topLevelVariables: Map<string, Variable>;
  /** References to names that the file does not declare. */
  freeReferences: Reference[];
}

export function parseSyntax(code: Code): Syntax {
  let program: Program;
  try {
    program = parse(code.text, { ecmaVersion: 'latest', sourceType: 'module', ranges: true });
  } catch (error) {
    const { message, pos } = error as SyntaxError & { pos?: number };
    const cause = message.replace(/ \(\d+:\d+\)$/, '').slice(0, 300);
    throw new CompileError(`Syntax error: ${cause}`, locateOffset(code, pos ?? 0));
  }
  const options = { ecmaVersion: 2024, sourceType: 'module', ignoreEval: true } as const;
  const globalScope = analyze(program as never, options).globalScope!;
  return {
    code,
    program,
    topLevelVariables: globalScope.childScopes[0].set,
    freeReferences: globalScope.through,
  };
}

/** eslint-scope hands back acorn's own nodes, under types that lack their offsets. */
export function nodeOf(reference: Reference): Node {
  return reference.identifier as unknown as Node;
}

export function locateOffset(code: Code, offset: number): Location | null {
  const { line, column } = getLineInfo(code.text, offset);
  return code.locate({ line, column: column + 1 });
}
