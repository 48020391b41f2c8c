// Distinct submissions over all problems, right and wrong by turns.
import type { ProblemPackage } from '../../grader/index.ts';

export interface Work {
  problem: ProblemPackage;
  source: string;
}

let copies = 0;

/** Other code each time, and so other seeds. */
export function makeDistinct(source: string): string {
  return `${source}\nexport const copy${copies++} = 0;`;
}

/** The same mix for the same count. Wrong ones that only wait out a limit are left out. */
export function listMix(problems: ProblemPackage[], count: number): Work[] {
  return Array.from({ length: count }, (_, at) => {
    const problem = problems[at % problems.length];
    const round = Math.floor(at / problems.length);
    const wrong = Object.values(problem.files).filter((text) => /Caught by: [a-z]/.test(text));
    const text = round % 2 ? wrong[(round >> 1) % wrong.length] : problem.files['reference.ts'];
    return { problem, source: makeDistinct(text) };
  });
}
