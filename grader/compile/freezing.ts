// Whether a program would mind having its functions, classes and arrays frozen. This is about
// fairness alone: a program that gets past these rules and does write gets an error, and no state.
import type { AnyNode, Node, Program } from 'acorn';
import { fullAncestor } from 'acorn-walk';

// prettier-ignore
const READING_METHODS = [
  'at', 'concat', 'every', 'filter', 'find', 'findIndex', 'findLast', 'findLastIndex', 'flatMap',
  'forEach', 'includes', 'indexOf', 'join', 'lastIndexOf', 'map', 'reduce', 'slice', 'some', 'toSorted',
];
const CALLBACK_TAKERS = [...READING_METHODS, 'from', 'sort'];

/** The ways from an instance to its class. */
const REFLECTION = /prototype|__proto__|constructor(?!\()|new\.target/i;

export class Freezing {
  readonly #parents = new Map<Node, AnyNode>();
  readonly #methodNames = new Set<string | null>();
  #usesLooseThis = false;
  readonly #usesReflection: boolean;

  constructor(program: Program, text: string) {
    this.#usesReflection = REFLECTION.test(text);
    fullAncestor(program, (node, _state, path) => {
      this.#parents.set(node, path.at(-2) ?? program);
      if (node.type === 'MethodDefinition' && node.kind === 'method') {
        this.#methodNames.add(text.slice(node.key.start, node.key.end));
      }
      // In an entry point, `this` is the module's exports.
      if (node.type === 'ThisExpression') {
        this.#usesLooseThis ||= !path.some(({ type }) => type === 'ClassBody');
      }
    });
  }

  /** Functions and methods must only be called, and classes only instantiated. */
  sparesDefinitions(names: Set<string>): boolean {
    if (this.#usesLooseThis || this.#usesReflection) return false;
    const isUse = (node: AnyNode): boolean =>
      node.type === 'Identifier' ? names.has(node.name) : this.#methodNames.has(nameProperty(node));
    const nodes = [...this.#parents.keys()] as AnyNode[];
    return nodes.filter(isUse).every((use) => this.#isOnlyInvoked(use));
  }

  /** This use of an array neither changes it nor hands it on. */
  readonly sparesArray = (use: Node): boolean => {
    const parent = this.#parents.get(use)!;
    if (parent.type === 'SpreadElement') return true;
    if (parent.type === 'ForOfStatement') return parent.right === use;
    if (parent.type !== 'MemberExpression') return false;
    const outer = this.#parents.get(parent)!;
    if (outer.type !== 'CallExpression' || outer.callee !== parent) return !this.#isWritten(parent);
    return (
      READING_METHODS.includes(nameProperty(parent) ?? '') && !outer.arguments.some(mayTakeArray)
    );
  };

  #isOnlyInvoked(use: Node): boolean {
    const parent = this.#parents.get(use)!;
    switch (parent.type) {
      case 'CallExpression':
        return parent.callee === use || CALLBACK_TAKERS.includes(nameProperty(parent.callee) ?? '');
      case 'NewExpression':
        return parent.callee === use;
      case 'BinaryExpression':
      case 'ClassDeclaration':
      case 'ClassExpression':
        return true;
      default:
        return 'id' in parent && parent.id === use;
    }
  }

  #isWritten(member: Node): boolean {
    const parent = this.#parents.get(member)!;
    switch (parent.type) {
      case 'UnaryExpression':
        return parent.operator === 'delete';
      case 'AssignmentExpression':
      case 'AssignmentPattern':
      case 'ForInStatement':
      case 'ForOfStatement':
        return parent.left === member;
      default:
        return /^(UpdateExpression|RestElement|(Array|Object)Pattern)$/.test(parent.type);
    }
  }
}

function nameProperty(node: AnyNode): string | null {
  const isNamed = node.type === 'MemberExpression' && !node.computed;
  return isNamed && 'name' in node.property ? node.property.name : null;
}

/** A callback is handed the array itself, after an element and its index. */
function mayTakeArray(argument: AnyNode): boolean {
  if (argument.type !== 'ArrowFunctionExpression') return argument.type === 'FunctionExpression';
  return argument.params.length > 2 || argument.params.some(({ type }) => type === 'RestElement');
}
