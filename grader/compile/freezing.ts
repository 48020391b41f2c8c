// Whether a program would mind having its functions, classes and arrays frozen. This is about
// fairness alone: a program that gets past these rules and does write gets an error, and no state.
import type { AnyNode, Node, Program } from 'acorn';
import { fullAncestor } from 'acorn-walk';

// prettier-ignore
const READING_METHODS = ['at', 'concat', 'includes', 'indexOf', 'join', 'lastIndexOf', 'slice', 'toSorted'];
/** These hand their callback the array itself, after an element and its index. */
// prettier-ignore
const VISITING_METHODS = [
  'every', 'filter', 'find', 'findIndex', 'findLast', 'findLastIndex', 'flatMap', 'forEach', 'map',
  'reduce', 'some',
];
const CALLBACK_TAKERS = [...VISITING_METHODS, 'from', 'sort', 'toSorted'];

/** The ways from an instance to its class. */
const REFLECTION = /prototype|__proto__|constructor(?!\()|new\.target/i;

export class Freezing {
  readonly #parents = new Map<Node, AnyNode>();
  readonly #methodNames = new Set<string>();
  #usesLooseThis = false;
  readonly #usesReflection: boolean;
  readonly #copiesFields: boolean;

  constructor(program: Program, text: string) {
    this.#usesReflection = REFLECTION.test(text);
    this.#copiesFields = text.includes('Object.assign');
    fullAncestor(program, (node, _state, path) => {
      this.#parents.set(node, path.at(-2) ?? program);
      if (node.type === 'MethodDefinition' && node.kind === 'method') {
        this.#methodNames.add(nameKey(node.key));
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
      node.type === 'Identifier' ? names.has(node.name) : this.#namesMethod(node);
    const nodes = [...this.#parents.keys()] as AnyNode[];
    return nodes.filter(isUse).every((use) => this.#isOnlyInvoked(use));
  }

  /** These uses of an array neither change it nor hand it on. */
  sparesArray(uses: Node[]): boolean {
    return uses.every((use) => this.#isOnlyRead(use));
  }

  /** No assignment can shadow a frozen method, so whatever may become its key counts. */
  #namesMethod(node: AnyNode): boolean {
    if (node.type === 'Property') {
      return this.#copiesFields && this.#methodNames.has(nameKey(node.key));
    }
    const name = node.type === 'Literal' ? nameKey(node) : nameProperty(node);
    return name !== null && this.#methodNames.has(name);
  }

  #isOnlyRead(use: Node): boolean {
    const parent = this.#parents.get(use)!;
    if (parent.type === 'SpreadElement') return true;
    if (parent.type === 'ForOfStatement') return parent.right === use;
    if (parent.type !== 'MemberExpression') return false;
    const outer = this.#parents.get(parent)!;
    if (outer.type !== 'CallExpression' || outer.callee !== parent) return !this.#isWritten(parent);
    const method = nameProperty(parent) ?? '';
    return VISITING_METHODS.includes(method)
      ? ignoresArray(outer.arguments.at(0))
      : READING_METHODS.includes(method);
  }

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

function nameKey(key: AnyNode): string {
  if (key.type === 'Literal') return String(key.value);
  return 'name' in key ? key.name : '';
}

function nameProperty(node: AnyNode): string | null {
  const isNamed = node.type === 'MemberExpression' && !node.computed;
  return isNamed && 'name' in node.property ? node.property.name : null;
}

function ignoresArray(callback: AnyNode | undefined): boolean {
  if (callback?.type !== 'ArrowFunctionExpression') return false;
  return callback.params.length <= 2 && callback.params.every(({ type }) => type !== 'RestElement');
}
