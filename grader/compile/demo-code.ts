// Finds the top-level statements that the entry points do not depend on. A module runs afresh for
// every trial, so a student's own experiment at the bottom of the file would otherwise run
// thousands of times, and spend the trial's coins.
//
// The core is what exports or declares an entry point, and the declarations that it uses. Outside
// the core, a statement that calls an entry point or needs Node is an experiment, and so is whatever
// builds on one. Any other statement is set-up, if it might change something that is needed.
//
// Every set here grows while it is walked, which makes it its own work list.
import type { Node } from 'acorn';
import { listBindings, type Binding } from './bindings.ts';
import type { Syntax } from './syntax.ts';

const HOST_NAMES = ['process', 'require', 'setTimeout', 'setInterval'];

const MAX_ROUNDS = 20;

type BindingsOf = (statement: Node) => Binding[];

export function findDemoCode(syntax: Syntax, entryNames: Set<string>): Node[] {
  const statements = syntax.program.body;
  const bindings = listBindings(syntax);
  const used = indexBy(bindings, ({ usedBy }) => usedBy);
  const declared = indexBy(bindings, ({ declaredBy }) => declaredBy);
  const entries = bindings.filter(({ name }) => entryNames.has(name));
  const findFree = (...names: string[]): Binding[] =>
    bindings.filter(({ name, declaredBy }) => declaredBy.length === 0 && names.includes(name));

  const needed = new Set<Node>([
    ...statements.filter(({ type }) => type === 'ExportDefaultDeclaration'),
    ...findFree('exports').flatMap(({ usedBy }) => usedBy),
    ...findFree('module').flatMap(({ openedBy }) => openedBy),
    ...entries.flatMap(({ declaredBy }) => declaredBy),
  ]);
  const wanted = new Set(entries);
  function addDeclarations(): void {
    for (const statement of needed) {
      for (const binding of [...used(statement), ...declared(statement)]) {
        if (!wanted.has(binding)) binding.declaredBy.forEach((node) => needed.add(node));
        wanted.add(binding);
      }
    }
  }
  addDeclarations();

  const trying = [
    ...entries.flatMap(({ calledBy }) => calledBy),
    ...findFree(...HOST_NAMES).flatMap(({ usedBy }) => usedBy),
  ];
  const experiments = spreadToUsers(trying, declared, (statement) => !needed.has(statement));
  const isSetUp = (statement: Node): boolean => !experiments.has(statement);
  const declaredBesideEntries: BindingsOf = (statement) =>
    declared(statement).filter(({ name }) => !entryNames.has(name));

  for (let round = 0, before = -1; before < needed.size; round++, addDeclarations()) {
    // Keeping everything is always right, and a tangle this deep is no ordinary program.
    if (round === MAX_ROUNDS) return [];
    before = needed.size;
    const changing = [...wanted].flatMap(({ changedBy }) => changedBy);
    spreadToUsers(changing, declaredBesideEntries, isSetUp).forEach((node) => needed.add(node));
  }
  return statements.filter((statement) => !needed.has(statement));
}

/** The admitted ones of `first`, of those that use what they declare, and so on. */
function spreadToUsers(
  first: Node[],
  declared: BindingsOf,
  admits: (statement: Node) => boolean,
): Set<Node> {
  const found = new Set(first.filter(admits));
  const followed = new Set<Binding>();
  for (const statement of found) {
    for (const binding of declared(statement).filter((one) => !followed.has(one))) {
      followed.add(binding);
      binding.usedBy.filter(admits).forEach((user) => found.add(user));
    }
  }
  return found;
}

function indexBy(bindings: Binding[], statementsOf: (binding: Binding) => Node[]): BindingsOf {
  const index = new Map<Node, Binding[]>();
  for (const binding of bindings) {
    for (const statement of new Set(statementsOf(binding))) {
      if (!index.get(statement)?.push(binding)) index.set(statement, [binding]);
    }
  }
  return (statement) => index.get(statement) ?? [];
}
