// The top-level names of a file: which statements declare each, use it, and might change it.
import type { AnyNode, Node } from 'acorn';
import { simple } from 'acorn-walk';
import type { Reference, Variable } from 'eslint-scope';
import { nodeOf, type Syntax } from './syntax.ts';

const PRIMITIVE_EXPRESSIONS = ['BinaryExpression', 'UnaryExpression', 'TemplateLiteral'];
const CALLABLE = /^(Function|Class|ArrowFunction)(Declaration|Expression)$/;

/** Each field but the name lists top-level statements. */
export interface Binding {
  name: string;
  declaredBy: Node[];
  usedBy: Node[];
  calledBy: Node[];
  /** Those through which it, or what it holds, might change. */
  changedBy: Node[];
  /** Those that use it as `name.property` or `new name`. */
  openedBy: Node[];
}

interface Roles {
  called: Set<Node>;
  opened: Set<Node>;
}

/** Names that the file never declares are listed too, with no declaration. */
export function listBindings({ program, topLevelVariables, freeReferences }: Syntax): Binding[] {
  const roles = findRoles(program);
  const owners: Node[] = [];
  for (const statement of program.body) {
    while (owners.length < statement.end) owners.push(statement);
  }
  const statementsOf = (nodes: Node[]): Node[] => nodes.map(({ start }) => owners[start]);
  const bind = (name: string, names: Node[], uses: Node[], changing: Node[]): Binding => ({
    name,
    declaredBy: statementsOf(names),
    usedBy: statementsOf(uses),
    calledBy: statementsOf(uses.filter((node) => roles.called.has(node))),
    changedBy: statementsOf(changing),
    openedBy: statementsOf(uses.filter((node) => roles.opened.has(node))),
  });

  const declared = [...topLevelVariables.values()].map((variable) => {
    const names = variable.identifiers as unknown as Node[];
    return bind(
      variable.name,
      names,
      variable.references.map(nodeOf),
      findChangingUses(variable, roles),
    );
  });
  const free = [...groupByName(freeReferences)].map(([name, references]) => {
    const uses = references.map(nodeOf);
    const isImplicitGlobal = references.some((reference) => reference.isWrite());
    return bind(name, [], uses, isImplicitGlobal ? uses : []);
  });
  return [...declared, ...free];
}

function findChangingUses({ defs, references }: Variable, roles: Roles): Node[] {
  const nodes = references.map(nodeOf);
  const definition = defs[0].node as AnyNode;
  const isPlain = definition.type !== 'VariableDeclarator' || definition.id.type === 'Identifier';
  const isReassigned = references.some((reference) => reference.isWrite() && !reference.init);
  const value = definition.type === 'VariableDeclarator' ? definition.init : definition;
  if (!value || !isPlain || isReassigned || defs.length > 1) return nodes;
  if (PRIMITIVE_EXPRESSIONS.includes(value.type)) return [];
  if (value.type === 'Literal') return value.regex ? nodes : [];
  if (!CALLABLE.test(value.type)) return nodes;
  const hasProperties = nodes.some((node) => roles.opened.has(node));
  return hasProperties ? nodes.filter((node) => !roles.called.has(node)) : [];
}

function findRoles(program: Node): Roles {
  const roles: Roles = { called: new Set(), opened: new Set() };
  simple(program, {
    CallExpression: ({ callee }) => roles.called.add(callee),
    NewExpression: ({ callee }) => roles.called.add(callee) && roles.opened.add(callee),
    MemberExpression: ({ object }) => roles.opened.add(object),
  });
  return roles;
}

function groupByName(references: Reference[]): Map<string, Reference[]> {
  const groups = new Map<string, Reference[]>();
  for (const reference of references) {
    const { name } = reference.identifier;
    if (!groups.get(name)?.push(reference)) groups.set(name, [reference]);
  }
  return groups;
}
