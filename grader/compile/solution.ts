// Compiles a student's file: no type check, no file resolution.
//
// Types, comments and layout are dropped first, and only the rest runs. So two files that get the
// same seeds cannot differ even in what `toString` shows of a function.
import type { Node } from 'acorn';
import { recursive } from 'acorn-walk';
import type { Location } from '../report.ts';
import type { SolutionCode } from '../sandbox/protocol.ts';
import { CompileError } from './compile-error.ts';
import { findDemoCode } from './demo-code.ts';
import { applyEdits, findExports, type Edit, type Exports } from './exports.ts';
import { refuseImports } from './imports.ts';
import { packModule, type CompiledModule } from './module-code.ts';
import { rewriteIfStateless } from './stateless.ts';
import { locateOffset, parseSyntax, type Syntax } from './syntax.ts';
import { TOO_COMPLEX, type Code } from './transform.ts';

export interface CompiledSolution extends CompiledModule, SolutionCode {
  /** The code without comments or layout, from which seeds are derived. */
  canonical: string;
  /** The module with its demo code, if it has any. */
  whole: CompiledModule | null;
  topLevelNames: string[];
  locateDeclaration: (name: string) => Location | null;
}

const IMPORT_ADVICE = 'a solution is a single file. Only "import type" is allowed.';

export function linkSolution(canonical: Code, entryPoints: string[]): CompiledSolution {
  try {
    return link(parseSyntax(canonical), entryPoints);
  } catch (error) {
    if (error instanceof RangeError) throw new CompileError(TOO_COMPLEX);
    throw error;
  }
}

function link(syntax: Syntax, entryPoints: string[]): CompiledSolution {
  const { code, program, topLevelVariables } = syntax;
  refuseImports(syntax, [], IMPORT_ADVICE);
  const exports = findExports(program);
  const localName = (name: string): string => exports.locals.get(name) ?? name;
  const roots = new Set([...entryPoints, ...[...entryPoints, 'default'].map(localName)]);
  const demo = new Set(findDemoCode(syntax, roots));
  const moduleOnly = program.body.filter(usesModuleSyntax);
  const misplaced = moduleOnly.find((statement) => !demo.has(statement));
  if (misplaced) {
    const message = 'The entry points cannot depend on top-level await or import.meta.';
    throw new CompileError(message, locateOffset(code, misplaced.start));
  }

  const hashbang = { start: 0, end: /^#!.*/.exec(code.text)?.[0].length ?? 0 };
  function emit(without: Node[], epilogue: string): CompiledModule {
    const removals: Edit[] = without.map(({ start, end }) => ({ start, end, text: ';' }));
    const text = applyEdits(code.text, [hashbang, ...removals, ...exports.edits]);
    return packModule(syntax, text, epilogue);
  }

  const hasDemo = moduleOnly.length === 0 && [...demo].some(runsCode);
  const epilogue = returnEntryPoints(syntax, exports, entryPoints);
  const { module, locate } = emit([...demo], epilogue);
  const steps = rewriteIfStateless(module.body.slice(0, -epilogue.length), roots, epilogue);
  return {
    module,
    locate,
    stateless: steps === null ? null : { ...module, body: `return function* () {${steps}}();` },
    whole: hasDemo ? emit([], '') : null,
    canonical: code.text,
    topLevelNames: [...topLevelVariables.keys()],
    locateDeclaration(name) {
      const declared = topLevelVariables.get(localName(name))?.identifiers[0].range;
      return declared ? locateOffset(code, declared[0]) : null;
    },
  };
}

/** Every place where an entry point may be; the realm takes the first that holds a function. */
function returnEntryPoints(syntax: Syntax, { locals }: Exports, entryPoints: string[]): string {
  const named = entryPoints.flatMap((name) =>
    locals.has(name) ? `${name}: ${locals.get(name)}` : [],
  );
  const isImplicit = (name: string): boolean =>
    syntax.freeReferences.some((use) => use.identifier.name === name && use.isWriteOnly());
  const declared = entryPoints.filter(
    (name) => syntax.topLevelVariables.has(name) || isImplicit(name),
  );
  const commonJs = syntax.topLevelVariables.has('module') ? 'null' : 'module.exports';
  return `return [{${named.join()}}, ${commonJs}, ${locals.get('default') ?? 'null'}, {${declared.join()}}];`;
}

function runsCode({ type }: Node): boolean {
  return !['FunctionDeclaration', 'ImportDeclaration', 'ExportNamedDeclaration'].includes(type);
}

/** What only a real module may hold: ours runs as the body of a function. */
function usesModuleSyntax(statement: Node): boolean {
  let found = false;
  const isOutsideFunctions = true;
  recursive(statement, isOutsideFunctions, {
    Function: (node, _outside, visit) => visit(node.body, false),
    MetaProperty: ({ meta }) => (found ||= meta.name === 'import'),
    ForOfStatement: (loop, outside, visit) => {
      found ||= outside && loop.await;
      [loop.right, loop.body].forEach((part) => visit(part, outside));
    },
    AwaitExpression: ({ argument }, outside, visit) => {
      found ||= outside;
      visit(argument, outside);
    },
  });
  return found;
}
