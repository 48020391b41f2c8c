// Formulas come from instructors and are evaluated in the server, so they are never run as code.
// Acorn only parses; the few kinds of node listed here become closures, and all else is a defect.
import { parse, type AnyNode, type CallExpression } from 'acorn';
import { suggestNearest } from '../nearest.ts';
import { CONSTANTS, FUNCTIONS } from './functions.ts';

export const MAX_FORMULA_LENGTH = 300;

export type Values = ReadonlyMap<string, number>;
export type Formula = (values: Values) => number;

const OPERATORS = new Map<string, (a: number, b: number) => number>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
  ['**', (a, b) => a ** b],
]);

const GRAMMAR =
  'Use numbers, parameters, functions, + - * / ^ and parentheses. ' +
  'Write 2*n for 2n, and -(x^2) or (-x)^2 for -x^2.';

/** A formula with defects gives NaN. */
export function compileFormula(
  text: string,
  names: string[],
): { formula: Formula; defects: string[] } {
  const defects = new Set<string>();
  const fail = (message: string): Formula => {
    defects.add(message);
    return () => NaN;
  };

  function compile(node: AnyNode | null): Formula {
    if (node?.type === 'Literal' && typeof node.value === 'number') {
      const { value } = node;
      return () => value;
    }
    if (node?.type === 'Identifier') return compileName(node.name);
    if (node?.type === 'CallExpression' && node.callee.type === 'Identifier') {
      return compileCall(node.callee.name, node);
    }
    if (node?.type === 'UnaryExpression' && ['+', '-'].includes(node.operator)) {
      const operand = compile(node.argument);
      return node.operator === '+' ? operand : (values) => -operand(values);
    }
    if (node?.type === 'BinaryExpression' && OPERATORS.has(node.operator)) {
      const apply = OPERATORS.get(node.operator)!;
      const [left, right] = [compile(node.left), compile(node.right)];
      return (values) => apply(left(values), right(values));
    }
    return fail(`The formula cannot be read. ${GRAMMAR}`);
  }

  function compileName(name: string): Formula {
    if (names.includes(name)) return (values) => values.get(name) ?? NaN;
    const constant = CONSTANTS.get(name);
    if (constant !== undefined) return () => constant;
    return fail(`"${name}" is not a parameter.${suggestNearest(name, names)}`);
  }

  function compileCall(name: string, node: CallExpression): Formula {
    const operands = node.arguments.map(compile);
    const known = FUNCTIONS.get(name);
    if (known === undefined) {
      return fail(`"${name}" is not a function. Use one of ${[...FUNCTIONS.keys()].join(', ')}.`);
    }
    if (known.arity === 'two or more' ? operands.length < 2 : operands.length !== known.arity) {
      const noun = known.arity === 1 ? 'argument' : 'arguments';
      return fail(`${name} takes ${known.arity} ${noun}, not ${operands.length}.`);
    }
    return (values) => known.apply(...operands.map((operand) => operand(values)));
  }

  const formula =
    text.length > MAX_FORMULA_LENGTH
      ? fail(`A formula may have ${MAX_FORMULA_LENGTH} characters, not ${text.length}.`)
      : compile(parseExpression(text));
  return { formula, defects: [...defects] };
}

function parseExpression(text: string): AnyNode | null {
  const code = text.replace(/\s/g, ' ').replaceAll('\u2212', '-').replaceAll('^', '**');
  // To the parser, "a // b" would be "a" and a comment.
  if (/[^\w .,()*/+-]|\/[/*]/.test(code)) return null;
  try {
    const { body } = parse(code, { ecmaVersion: 2020, sourceType: 'module' });
    return body.length === 1 && body[0].type === 'ExpressionStatement' ? body[0].expression : null;
  } catch {
    return null;
  }
}
