// Finds the top-level statements that the entry points do not depend on. A module runs afresh for
// every trial, so a student's own experiment at the bottom of the file would otherwise run
// thousands of times, and spend the trial's coins.
//
// A statement is needed if it exports, if it declares something that a needed statement uses, or if
// it can reach a changeable value that a needed statement uses. Calling an entry point does not
// count as reaching: that is what a demo does.
import type { AnyNode, Node } from 'acorn';
import { simple } from 'acorn-walk';
import type { Variable } from 'eslint-scope';
import { nodeOf, type Syntax } from './syntax.ts';

const PRIMITIVE_EXPRESSIONS = ['BinaryExpression', 'UnaryExpression', 'TemplateLiteral'];
const CALLABLE = /^(Function|Class|ArrowFunction)(Declaration|Expression)$/;

interface Roles {
  called: Set<Node>;
  /** Used as `name.property` or `new name`, so its properties matter. */
  opened: Set<Node>;
  /** `exports`, and the `module` of `module.exports`. */
  exporting: Node[];
}

export function findDemoCode(syntax: Syntax, entryNames: Set<string>): Node[] {
  const statements = syntax.program.body;
  const roles = findRoles(syntax);
  const statementAt = indexStatements(statements);
  const variables = [...syntax.topLevelVariables.values()];
  const uses = groupByStatement(variables, statementAt, ({ references }) => references.map(nodeOf));
  const declares = groupByStatement(variables, statementAt, namesOf);

  // Both sets grow while they are walked, which makes them their own work lists.
  const needed = new Set<Node>([
    ...statements.filter(({ type }) => type === 'ExportDefaultDeclaration'),
    ...roles.exporting.map(statementAt),
    ...variables
      .filter(({ name }) => entryNames.has(name))
      .flatMap(namesOf)
      .map(statementAt),
  ]);
  const reaching = new Set<Node>();
  const followed = new Set<Variable>();
  const visited = new Set<Variable>();

  function markReaching(nodes: Node[]): void {
    const fresh = new Set(nodes.map(statementAt).filter((statement) => !reaching.has(statement)));
    for (const statement of fresh) {
      reaching.add(statement);
      needed.add(statement);
      for (const variable of declares.get(statement) ?? []) {
        if (entryNames.has(variable.name) || followed.has(variable)) continue;
        followed.add(variable);
        for (const reference of variable.references) fresh.add(statementAt(nodeOf(reference)));
      }
    }
  }

  for (const statement of needed) {
    for (const variable of [...(uses.get(statement) ?? []), ...(declares.get(statement) ?? [])]) {
      if (visited.has(variable)) continue;
      visited.add(variable);
      for (const name of namesOf(variable)) needed.add(statementAt(name));
      markReaching(findChangingUses(variable, roles));
    }
  }
  // Implicit globals are shared in ways that are not followed here.
  const assignsGlobal = syntax.freeReferences.filter((reference) => reference.isWrite());
  if (assignsGlobal.length > 0) return [];
  return statements.filter((statement) => !needed.has(statement));
}

/** The uses of a variable through which it, or what it holds, might change. */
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

function findRoles({ program, freeReferences }: Syntax): Roles {
  const roles: Roles = { called: new Set(), opened: new Set(), exporting: [] };
  simple(program, {
    CallExpression: ({ callee }) => roles.called.add(callee),
    NewExpression: ({ callee }) => roles.called.add(callee) && roles.opened.add(callee),
    MemberExpression: ({ object }) => roles.opened.add(object),
  });
  roles.exporting = freeReferences
    .filter((reference) => {
      const { name } = reference.identifier;
      return name === 'exports' || (name === 'module' && roles.opened.has(nodeOf(reference)));
    })
    .map(nodeOf);
  return roles;
}

function namesOf({ identifiers }: Variable): Node[] {
  return identifiers as unknown as Node[];
}

function indexStatements(statements: Node[]): (node: Node) => Node {
  const owners: Node[] = [];
  for (const statement of statements) {
    while (owners.length < statement.end) owners.push(statement);
  }
  return (node) => owners[node.start];
}

function groupByStatement(
  variables: Variable[],
  statementAt: (node: Node) => Node,
  nodesOf: (variable: Variable) => Node[],
): Map<Node, Set<Variable>> {
  const groups = new Map<Node, Set<Variable>>();
  for (const variable of variables) {
    for (const statement of nodesOf(variable).map(statementAt)) {
      groups.set(statement, (groups.get(statement) ?? new Set()).add(variable));
    }
  }
  return groups;
}
