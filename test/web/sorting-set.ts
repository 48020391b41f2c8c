// A real problem, so that the pages show reports as students get them.
import { readFileSync } from 'node:fs';
import { createProblemPackage } from '../../grader/index.ts';

const read = (name) => readFileSync(`problems/las-vegas-and-monte-carlo/quicksort/${name}`, 'utf8');

export const readMistake = (name) => read(`solutions/rejected/${name}.ts`);

export function createSortingSet() {
  const names = ['problem.ts', 'statement.md', 'starter.ts', 'reference.ts'];
  const files = Object.fromEntries(names.map((name) => [name, read(name)]));
  return {
    slug: 'sorting',
    title: 'Sorting',
    problems: [createProblemPackage('quicksort', files)],
  };
}
