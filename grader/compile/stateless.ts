// Classes and tables are costly to make anew for every trial, so a module that can hold no state
// is run only once. This file proves the part of that which shows in the text, and
// sandbox/realm/shared-instance.ts the rest.
//
// The top level is split into definitions (functions and classes) and set-up (all else). Between
// two trials, an entry point can reach only the top-level variables that definitions use. None is
// assigned inside a function, so each keeps its value, and each value is one of three:
// - A definition. All are frozen before any set-up runs, and close over the top level alone. A class
//   has no static, private or computed member, as those run code or stay writable when frozen.
// - A primitive other than a symbol, which would be a new one in each fresh instance.
// - A frozen array of those. It is no proxy, since the module cannot name `Proxy`.
// And if the set-up drew no coin, these values are the ones that every fresh instance would have.
import type { AnyNode, Class, Function as FunctionNode, Node } from 'acorn';
import type { Reference, Variable } from 'eslint-scope';
import { CompileError } from './compile-error.ts';
import { Freezing } from './freezing.ts';
import { nodeOf, parseSyntax } from './syntax.ts';

interface Definition {
  name: string;
  value: Class | FunctionNode;
}

/** Places to keep state that are no variables of the module's, and the ways to a proxy. */
const BARRED_NAMES = ['module', 'exports', 'arguments', 'globalThis', 'Function', 'eval', 'Proxy'];

/**
 * Null, or the body of a generator that yields the definitions, then runs the set-up and yields the
 * values that definitions use, and then goes on to `epilogue`.
 */
export function rewriteIfStateless(
  text: string,
  entryNames: Set<string>,
  epilogue: string,
): string | null {
  try {
    return rewrite(text, entryNames, epilogue);
  } catch (error) {
    // The text has compiled already. It may be too deep for a second look, or no module any more.
    if (error instanceof RangeError || error instanceof CompileError) return null;
    throw error;
  }
}

function rewrite(text: string, entryNames: Set<string>, epilogue: string): string | null {
  const { program, topLevelVariables, freeReferences } = parseSyntax({ text, locate: () => null });
  const definitions = program.body.filter((statement) => findDefined(statement) !== null);
  const defined = definitions.map((statement) => findDefined(statement)!);
  const setUp = program.body.filter((statement) => findDefined(statement) === null);
  const print = (statements: Node[]): string =>
    statements.map(({ start, end }) => `${text.slice(start, end)};`).join('');
  // Bare functions and constants are made in no time. Every call and loop has a parenthesis.
  if (!defined.some(({ value }) => isClass(value)) && !print(setUp).includes('(')) return null;

  const definedNames = new Set(defined.map(({ name }) => name));
  const isInDefinition = markRanges(definitions, text.length);
  const laterUses = ({ references }: Variable): Node[] =>
    references.map(nodeOf).filter(isInDefinition);
  const variables = [...topLevelVariables.values()];
  const functions = variables.filter(({ name }) => definedNames.has(name));
  const constants = variables.filter(
    (variable) =>
      !definedNames.has(variable.name) &&
      (entryNames.has(variable.name) || laterUses(variable).length > 0),
  );
  const isStateless =
    freeReferences.every((use) => !use.isWrite() && !BARRED_NAMES.includes(use.identifier.name)) &&
    defined.every(({ value }) => !isClass(value) || isPlainClass(value)) &&
    functions.every(({ references }) => references.every((use) => use.init || !use.isWrite())) &&
    constants.every(({ references }) => !references.some(isAssignedInFunction));
  if (!isStateless) return null;

  const freezing = new Freezing(program, text);
  const names = defined.flatMap(({ name, value }) => [name, value.id?.name ?? name]);
  if (!freezing.sparesDefinitions(new Set(names))) return null;
  const describe = (constant: Variable): string =>
    `{value:${constant.name},isOnlyRead:${freezing.sparesArray(laterUses(constant))}}`;
  const head = `${print(definitions)}yield[${[...definedNames].join()}];`;
  return `${head}${print(setUp)}yield[${constants.map(describe).join()}];${epilogue}`;
}

/** The function or class that this statement, and nothing else, gives a name to. */
function findDefined(statement: AnyNode): Definition | null {
  if (statement.type === 'FunctionDeclaration' || statement.type === 'ClassDeclaration') {
    return { name: statement.id!.name, value: statement };
  }
  if (statement.type !== 'VariableDeclaration' || statement.kind !== 'const') return null;
  const [{ id, init }, ...others] = statement.declarations;
  if (id.type !== 'Identifier' || !init || others.length > 0) return null;
  return /^(Function|ArrowFunction|Class)Expression$/.test(init.type)
    ? { name: id.name, value: init as Definition['value'] }
    : null;
}

function isClass(node: Node): node is Class {
  return node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
}

function isPlainClass({ superClass, body }: Class): boolean {
  return (
    (!superClass || superClass.type === 'Identifier') &&
    body.body.every(
      (member) =>
        member.type !== 'StaticBlock' &&
        !member.static &&
        !member.computed &&
        member.key.type !== 'PrivateIdentifier',
    )
  );
}

function isAssignedInFunction(use: Reference): boolean {
  return use.isWrite() && use.from.variableScope.type !== 'module';
}

function markRanges(statements: Node[], length: number): (node: Node) => boolean {
  const isMarked = new Uint8Array(length);
  for (const { start, end } of statements) isMarked.fill(1, start, end);
  return ({ start }) => isMarked[start] === 1;
}
